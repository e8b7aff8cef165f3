import { NIL, parse, stringify, v1, v3, v4, v5, validate, version } from 'uuid';
import { MAX, v1ToV6, v6, v6ToV1, v7 } from 'uuid';
import uuid from 'uuid'; //!

const bytes = new Uint8Array(16);

v1() as string;
v1({ node: [1, 2, 3, 4, 5, 6], clockseq: 0x1234, msecs: Date.now(), nsecs: 5678 }) as string;
v1(null, bytes, 0) as Uint8Array;
v1({ msec: 1 }); //!

v4() as string;
v4({ random: bytes }) as string;
v4({ rng: () => bytes }, bytes) as Uint8Array;
require('uuid').v4() as string;
v4() as number; //!
v4({ random: 'bytes' }); //!
v4(undefined, bytes) as string; //!

v3('example.com', v3.DNS) as string;
v5('https://example.com', v5.URL) as string;
v5(bytes, bytes, bytes, 0) as Uint8Array;
v5('name'); //!
v3(1, v3.DNS); //!

v6({ msecs: 1 }) as string;
v7({ msecs: 1, seq: 2 }) as string;
v7(undefined, bytes) as Uint8Array;
v6ToV1(v1ToV6(MAX)) as string;
v6({ seq: 1 }); //!
v7({ nsecs: 1 }); //!
v1ToV6(1); //!

stringify(parse(NIL), 0) as string;
validate(NIL) as boolean;
version(NIL) as number;
parse(bytes); //!
stringify(NIL); //!
version(NIL) as string; //!

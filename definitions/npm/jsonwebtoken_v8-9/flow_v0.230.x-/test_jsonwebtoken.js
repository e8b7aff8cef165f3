import jwt, { decode, sign, TokenExpiredError, verify } from 'jsonwebtoken';

const token: string = jwt.sign({ role: 'admin' }, 'secret', { algorithm: 'HS512', expiresIn: '1h' });
sign('text', { key: Buffer.from(''), passphrase: 'a' }, { algorithm: 'RS256' }, (error, signed) => signed.length);
sign({}, 'secret', (error, signed) => error?.message);
verify(token, 'secret', { audience: [/^urn:/], algorithms: ['HS512'] }).role;
verify(token, 'secret').exp as number | void;
verify(token, 'secret', { complete: true }).header.alg as string;
verify(token, (header, done) => done(null, header.kid), {}, (error, payload) => {
  if (error instanceof TokenExpiredError) error.expiredAt as Date;
  else payload.sub as string | void;
});
require('jsonwebtoken').decode(token, { complete: true })?.signature as string | void;
// $FlowExpectedError[incompatible-type]
sign({}, 'secret', { algorithm: 'HS128' });
// $FlowExpectedError[incompatible-type]
sign({}, 'secret', { expires: 60 });
// $FlowExpectedError[incompatible-type]
sign({}, 1);
// $FlowExpectedError[incompatible-type]
sign({}, process.env.SECRET);
// $FlowExpectedError[incompatible-type]
verify(token);
// $FlowExpectedError[incompatible-type]
verify(token, 'secret', { algorithms: 'HS256' });
// $FlowExpectedError[incompatible-type]
verify(token, 'secret').exp as string;
// $FlowExpectedError[incompatible-use]
decode(token).sub;

declare const untypedOptions: any;
verify(token, 'secret', untypedOptions).role;
verify(token, 'secret', untypedOptions, (error, decoded) => decoded.role);

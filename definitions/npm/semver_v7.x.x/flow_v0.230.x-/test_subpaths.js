import { Comparator } from 'semver/classes';
import Range from 'semver/classes/range';
import SemVer from 'semver/classes/semver';
import compareBuild from 'semver/functions/compare-build';
import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version';

satisfies(new SemVer('1.2.3'), new Range(new Comparator('>1.0.0'))) as boolean;
compareBuild('1.0.0+a', '1.0.0+b') as number;
minVersion('^1') as SemVer | null;
require('semver/preload').valid('1.2.3') as string | null;
// $FlowExpectedError[incompatible-type]
satisfies(1, '^1');
// $FlowExpectedError[incompatible-type]
minVersion('^1') as SemVer;
// $FlowExpectedError[incompatible-type]
require('semver/functions/gt')('1.0.0', '2.0.0') as string;

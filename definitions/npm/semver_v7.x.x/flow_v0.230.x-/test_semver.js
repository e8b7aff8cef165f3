import semver, { Comparator, Range, SemVer, satisfies } from 'semver';
import type { Options, Release, SemVer as Parsed } from 'semver';

semver.valid(semver.coerce('v2', { rtl: true })) as string | null;
semver.clean(' =v1.2.3 ', { loose: true }) as string | null;
semver.parse('1.2.3') as Parsed | null;
semver.parse('1.2.3', {}, true).major as number;
// $FlowExpectedError[incompatible-type]
semver.valid('1.2.3') as string;
// $FlowExpectedError[incompatible-use]
semver.parse('1.2.3').major;
// $FlowExpectedError[incompatible-type]
semver.clean('1.2.3', { lose: true });

semver.inc('1.2.3', 'prerelease', 'beta', false) as string | null;
semver.inc('1.2.3', 'minor', { loose: true }, 'beta', '1');
semver.truncate('1.2.3', 'minor') as string | null;
semver.diff('1.0.0', '2.0.0') as Release | null;
semver.major('1.2.3') + semver.minor('1.2.3') + semver.patch('1.2.3');
semver.prerelease('1.2.3-a.1') as ReadonlyArray<string | number> | null;
// $FlowExpectedError[incompatible-type]
semver.inc('1.2.3', 'huge');
// $FlowExpectedError[incompatible-type]
semver.major('1.2.3') as string;

semver.gt('1.2.3', new SemVer('1.0.0'), true) as boolean;
semver.cmp('1.2.3', '>=', '1.0.0') as boolean;
['2.0.0', '1.0.0'].sort(semver.compare);
semver.rsort(['2.0.0', '1.0.0']) as Array<string>;
// $FlowExpectedError[incompatible-type]
semver.lt(1, 2);
// $FlowExpectedError[incompatible-type]
semver.cmp('1.2.3', '=>', '1.0.0');

const options: Options = { includePrerelease: true };
satisfies('1.2.3', '^1', options) as boolean;
semver.maxSatisfying(['1.2.3'], '^1') as string | null;
semver.minSatisfying([new SemVer('1.2.3')], new Range('^1')) as SemVer | null;
semver.minVersion('^1')?.version as string | void;
semver.outside('1.2.3', '^2', '<') as boolean;
semver.simplifyRange(['1.2.3'], '^1') as string;
semver.toComparators('^1') as Array<Array<string>>;
semver.subset('^1.2', '^1') && semver.intersects('^1', '^2') && semver.gtr('2.0.0', '^1');
// $FlowExpectedError[incompatible-type]
satisfies('1.2.3');
// $FlowExpectedError[incompatible-type]
semver.maxSatisfying(['1.2.3'], '^1') as string;
// $FlowExpectedError[incompatible-type]
semver.outside('1.2.3', '^2', '=');
// $FlowExpectedError[prop-missing]
semver.satisfy('1.2.3', '^1');

new semver.SemVer('1.2.3').inc('major').compare('2.0.0') as number;
new Range('^1').set[0][0].test('1.2.3') as boolean;
new Comparator('>1.0.0').intersects(new Comparator('<2.0.0')) as boolean;
// $FlowExpectedError[incompatible-type]
new SemVer(1);
// $FlowExpectedError[incompatible-type]
new Range('^1').intersects('^2');

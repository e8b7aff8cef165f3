import classNames from 'classnames';
import bindable from 'classnames/bind';
import dedupe from 'classnames/dedupe';
import withExtension from 'classnames/dedupe.js';
import type { Argument } from 'classnames';

declare const active: boolean;
declare const extra: ?string;
declare const names: Array<string>;
const flags = { active, count: 0 };

classNames() as string;
classNames('a', 1, null, undefined, false, active && 'b', extra) as string;
classNames({ a: true }, { [`size-${1}`]: active }, flags, names, ['a', ['b', { c: 1 }]], ...names);
require('classnames')('a') as string;
['a', { b: true }] as Argument;
// $FlowExpectedError[incompatible-type]
classNames('a') as number;
// $FlowExpectedError[incompatible-type]
classNames(Symbol('a'));
// $FlowExpectedError[prop-missing]
classNames.join('a');

const cx = bindable.bind({ title: 'title_x1' });
cx('title', { active }) as string;
bindable('a') as string;
// $FlowExpectedError[incompatible-type]
cx('title') as number;
// $FlowExpectedError[incompatible-type]
cx(Symbol('a'));
// $FlowExpectedError[incompatible-type]
bindable.bind(1);

dedupe('a', 'a', { a: false }) as string;
// $FlowExpectedError[incompatible-type]
dedupe('a') as number;
// $FlowExpectedError[incompatible-type]
withExtension('a') as number;

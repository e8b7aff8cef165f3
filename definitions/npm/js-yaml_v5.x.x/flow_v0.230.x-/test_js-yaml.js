import * as yaml from 'js-yaml';
import { dump, load, loadAll, YAMLException } from 'js-yaml';

try {
  const settings = load('port: 80', { filename: 'a.yml', schema: yaml.JSON_SCHEMA });
  if (typeof settings === 'object' && settings != null) settings.port;
} catch (error) {
  if (error instanceof YAMLException) error.reason as string;
}
loadAll('a: 1\n---\nb: 2').length as number;
require('js-yaml').loadAll('a: 1', (document) => {});
dump({ a: 1 }, { indent: 4, sortKeys: (a, b) => a.localeCompare(b) }) as string;
const upper = yaml.defineScalarTag('!upper', { resolve: (source) => source.toUpperCase() });
load('!upper a', { schema: yaml.CORE_SCHEMA.withTags(upper) });
yaml.visit(yaml.jsToAst({}, yaml.CORE_SCHEMA), (node) => {
  if (node.kind === 'scalar') node.style = yaml.SCALAR_STYLE.DOUBLE_QUOTED;
});
// $FlowExpectedError[incompatible-type]
yaml.defineScalarTag('!a', {});
// $FlowExpectedError[incompatible-type]
dump({}, { quoteStyle: 'back' });
// $FlowExpectedError[incompatible-type]
load(1);
// $FlowExpectedError[incompatible-type]
load('a', { schema: 'core' });
// $FlowExpectedError[incompatible-type]
dump({}, { indent: '2' });
// $FlowExpectedError[incompatible-type]
dump({}, { indentation: 2 });
// $FlowExpectedError[incompatible-type]
dump({}) as number;

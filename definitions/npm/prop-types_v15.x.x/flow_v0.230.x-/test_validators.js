import PropTypes, { checkPropTypes, string } from 'prop-types';
import check from 'prop-types/checkPropTypes';

class Message {}

const validators = {
  name: string.isRequired,
  count: PropTypes.number,
  children: PropTypes.node,
  message: PropTypes.instanceOf(Message),
  size: PropTypes.oneOf(['small', 'large']).isRequired,
  id: PropTypes.oneOfType([PropTypes.string, PropTypes.number.isRequired]),
  flags: PropTypes.objectOf(PropTypes.bool),
  rows: PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired }).isRequired),
  point: PropTypes.exact({ x: PropTypes.number, onMove: PropTypes.func }),
  codes: PropTypes.arrayOf((list, index, componentName) => {
    if (!/^[A-Z]+$/.test(list[index])) return new Error(`Bad code in ${componentName}`);
  }),
};

function Greeting(props: { name: string }) {
  return props.name;
}
Greeting.propTypes = validators;

// $FlowExpectedError[prop-missing]
PropTypes.boolean;
// $FlowExpectedError[prop-missing]
PropTypes.string.required;
// $FlowExpectedError[incompatible-type]
PropTypes.oneOf('small');
// $FlowExpectedError[incompatible-type]
PropTypes.oneOfType(['string']);
// $FlowExpectedError[incompatible-type]
PropTypes.arrayOf('string');
// $FlowExpectedError[incompatible-type]
PropTypes.shape({ id: 1 });
// $FlowExpectedError[incompatible-type]
PropTypes.instanceOf('Message');

checkPropTypes(validators, { name: 'a' }, 'prop', 'Greeting');
check(validators, { name: 'a' }, 'prop', 'Greeting', () => null);
PropTypes.resetWarningCache();
// $FlowExpectedError[incompatible-type]
checkPropTypes(validators);
// $FlowExpectedError[incompatible-type]
check(validators, {}, 1, 'Greeting');

import { expect } from 'chai';

declare const spy: () => void;
declare const done: (error?: Error) => void;
const failing = Promise.reject(new Error('no'));

async function promises() {
  const error = await expect(failing).to.be.rejected;
  error.message as string;
  await expect(failing).to.be.rejectedWith(TypeError, /bad/);
  await expect(failing).to.be.rejected.and.eventually.have.property('code');
  expect(failing).to.be.fulfilled.and.notify(done);
  expect(failing).to.become(1).then(() => {}) as Promise<void>;
  // $FlowExpectedError[incompatible-type]
  expect(failing).to.be.rejectedWith(404);
  // $FlowExpectedError[prop-missing]
  expect(failing).to.be.rejected.and.notfy(done);
}

expect(spy).to.have.been.calledOnce.and.always.calledWith(1, 'a').and.returned(2);
expect(spy).to.have.callCount(2).and.to.have.been.calledImmediatelyAfter(spy);
// $FlowExpectedError[incompatible-type]
expect(spy).to.have.callCount('2');
// $FlowExpectedError[prop-missing]
expect(spy).to.have.been.calledOnce.and.calledWit(1);
// $FlowExpectedError[prop-missing]
expect(spy).to.have.been.calledOnce();

import 'chai/register-should'; // @only >=5
import 'chai/register-should.js';

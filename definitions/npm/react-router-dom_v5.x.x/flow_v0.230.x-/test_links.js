import * as React from 'react';
import { BrowserRouter, HashRouter, Link, NavLink, Route, useHistory } from 'react-router-dom';
import type { Match, RouterHistory } from 'react-router-dom';

<BrowserRouter basename="/app">
  <Link to="/a" id="a" onClick={(event) => event.preventDefault()}>a</Link>
  <Link to={(location) => ({ ...location, hash: '#top' })} replace />
  <NavLink to="/b" exact activeClassName="on" className={(active) => (active ? 'on' : null)} />
  <Route path="/a" render={({ match }) => (match as Match<>).url} />
</BrowserRouter>;
// $FlowExpectedError[incompatible-type]
<Link />;
// $FlowExpectedError[incompatible-type]
<Link to={1} />;
// $FlowExpectedError[incompatible-type]
<NavLink to="/b" exact="yes" />;
// $FlowExpectedError[incompatible-type]
<HashRouter hashType="bang" />;

function Back() {
  useHistory() as RouterHistory;
  // $FlowExpectedError[prop-missing]
  useHistory().back();
  return null;
}

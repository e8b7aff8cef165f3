import * as React from 'react';
import { MemoryRouter, Prompt, Redirect, Route, StaticRouter, Switch, generatePath, matchPath } from 'react-router';
import { useHistory, useLocation, useParams, useRouteMatch, withRouter } from 'react-router';
import type { ContextRouter } from 'react-router';

function User(props: { ...ContextRouter, title: string }) {
  useHistory().push({ pathname: '/a' });
  useLocation().state?.from;
  useParams().id as string | void;
  useParams<{ id: string }>().id as string;
  useRouteMatch().url as string;
  // $FlowExpectedError[prop-missing]
  useHistory().navigate('/a');
  // $FlowExpectedError[incompatible-type]
  useParams().id as string;
  // $FlowExpectedError[incompatible-use]
  useRouteMatch('/a').url;
  return props.match.params.id;
}
const Routed = withRouter(User);

<MemoryRouter initialEntries={['/']}>
  <Switch>
    <Route exact path="/" component={Routed} />
    <Route path={['/a', '/b']} render={({ match }) => match.url} />
    <Route path="/c">{({ match }) => match?.url}</Route>
    <Redirect from="/old" to="/" />
  </Switch>
  <Prompt when message={(location) => location.pathname} />
  <Routed title="a" />
</MemoryRouter>;
<StaticRouter location="/" context={{}} />;
// $FlowExpectedError[incompatible-use]
<Routed />;
// $FlowExpectedError[incompatible-type]
<Route path={1} />;
// $FlowExpectedError[incompatible-type]
<Route element={<Routed title="a" />} />;
// $FlowExpectedError[incompatible-type]
<Redirect />;

matchPath('/a', { path: '/:id', exact: true })?.params.id;
generatePath('/:id', { id: 1 }) as string;
// $FlowExpectedError[incompatible-use]
matchPath('/a', '/:id').params;

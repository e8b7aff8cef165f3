import type { ShouldRevalidateFunctionArgs } from 'react-router';
import { createMemoryRouter, renderMatches, useLoaderData } from 'react-router';

(args: ShouldRevalidateFunctionArgs) => args.nextUrl.pathname as string;
const { matches } = createMemoryRouter([{ path: '/' }]).state;
matches[0].route.id as string;
renderMatches(matches);

function Page() {
  useLoaderData().anything.at.all;
  useLoaderData<{ id: number }>().id as number;
  const annotated: { id: number } = useLoaderData();
  // $FlowExpectedError[incompatible-type]
  useLoaderData<{ id: number }>().id as string;
}

// @if >=7
import type { ClientOnErrorFunction } from 'react-router';
import { data, redirect, unstable_useRouterState, useActionData, useFetcher } from 'react-router';

async function loader({ params }: { params: { id?: string } }) {
  return params.id == null ? redirect('/') : { name: 'a' };
}
const action = () => data({ errors: ['a'] }, { status: 400 });

function Profile() {
  useLoaderData<typeof loader>().name as string;
  useActionData<typeof action>()?.errors[0] as string | void;
  useFetcher<typeof loader>().data?.name as string | void;
  useFetcher().data?.anything;
  const onError: ClientOnErrorFunction = (error, { location }) => location.pathname as string;
  unstable_useRouterState().active.searchParams.get('q');
  // $FlowExpectedError[incompatible-type]
  useLoaderData<typeof loader>().name as number;
  // $FlowExpectedError[incompatible-use]
  unstable_useRouterState().pending.location;
}
// @endif

import { useActionData as useResult } from 'react-router';
function Result() {
  const result = useResult();
  return result ? result.message : 'Waiting';
}

// @if >=8
import { unstable_getRequest, unstable_responseHeaders, unstable_responseStatus } from 'react-router';
unstable_responseHeaders().append('Location', unstable_getRequest().url);
// $FlowExpectedError[incompatible-type]
unstable_responseStatus('400');
// @endif

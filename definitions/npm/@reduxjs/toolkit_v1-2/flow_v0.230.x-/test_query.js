import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery, setupListeners, skipToken } from '@reduxjs/toolkit/query/react';

type Post = { id: number, title: string };

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api', prepareHeaders: (headers) => headers }),
  tagTypes: ['Post'],
  endpoints: (build) => ({
    post: build.query<Post, number>({ query: (id) => `posts/${id}`, providesTags: (post, error, id) => [{ type: 'Post', id }] }),
    save: build.mutation<Post, Post>({ query: (body) => ({ url: 'posts', method: 'POST', body }), invalidatesTags: ['Post'] }),
    all: build.query({ query: () => 'posts' }),
  }),
});
// $FlowExpectedError[incompatible-type]
createApi({ baseQuery: fetchBaseQuery() });
// $FlowExpectedError[incompatible-type]
fetchBaseQuery({ baseUrl: 1 });

const store = configureStore({ reducer: { api: api.reducer }, middleware: (getDefault) => getDefault().concat(api.middleware) });
setupListeners(store.dispatch);
store.dispatch(api.endpoints.post.initiate(1)).unwrap() as Promise<Post>;
// $FlowExpectedError[incompatible-type]
api.endpoints.post.initiate('1');
// $FlowExpectedError[prop-missing]
api.endpoints.comment;

const { useAllQuery } = api;
function Title() {
  useAllQuery();
  const { data, isFetching } = api.endpoints.post.useQuery(skipToken, { pollingInterval: 100 });
  const [save] = api.endpoints.save.useMutation();
  // $FlowExpectedError[incompatible-type]
  save({ id: 1 });
  // $FlowExpectedError[incompatible-use]
  data.title;
  return data?.title;
}

const named = createApi({ reducerPath: 'posts', baseQuery: fetchBaseQuery(), endpoints: () => ({}) });
({ count: 1, [named.reducerPath]: named.reducer }).posts;

const paged = api.injectEndpoints({
  endpoints: (build) => ({
    page: build.query<Array<Post>, number>({
      query: (page) => `posts?page=${page}`,
      serializeQueryArgs: ({ endpointName }) => endpointName,
      merge: (cached, response) => cached.push(...response),
      forceRefetch: ({ currentArg, previousArg }) => currentArg !== previousArg,
      async onQueryStarted(page, { dispatch, queryFulfilled }) {
        const patch = dispatch(api.util.updateQueryData('post', 1, (draft) => {}));
        queryFulfilled.catch(patch.undo);
        // $FlowExpectedError[prop-missing]
        patch.revert();
        // $FlowExpectedError[prop-missing]
        (await queryFulfilled).data[0].author;
      },
      async onCacheEntryAdded(page, { cacheDataLoaded, cacheEntryRemoved, updateCachedData }) {
        await cacheDataLoaded;
        // $FlowExpectedError[incompatible-type]
        updateCachedData((draft) => draft.push('a'));
        await cacheEntryRemoved;
      },
    }),
    untyped: build.query({
      query: (id) => `posts/${id}`,
      merge: (cached, response) => cached.items.push(response.item),
      async onQueryStarted({ id }, { queryFulfilled, updateCachedData }) {
        const { data } = await queryFulfilled;
        updateCachedData((draft) => draft.posts.push(data.post));
      },
    }),
  }),
});
function Count() {
  const { count, refetch } = paged.endpoints.page.useQuery(1, { selectFromResult: ({ data }) => ({ count: data?.length ?? 0 }) });
  // $FlowExpectedError[incompatible-type]
  count as string;
  return count;
}

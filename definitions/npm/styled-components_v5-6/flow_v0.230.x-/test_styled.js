import * as React from 'react';
import styled, { ServerStyleSheet, ThemeProvider, createGlobalStyle, css, keyframes, useTheme, withTheme } from 'styled-components';
import { createTheme } from 'styled-components'; // @only >=6
import type { StyledComponent } from 'styled-components';

// Flow infers no parameter types inside a tagged template, so the functions there are annotated.
type Themed = { theme: { main: string }, ... };

const spin = keyframes`from { opacity: ${0}; }`;
const spinning = css`animation: ${spin} 1s; color: ${(props: Themed) => props.theme.main};`;
const Button = styled.button`
  color: ${(props: { ...Themed, primary?: boolean, ... }) => (props.primary ? 'white' : props.theme.main)};
  ${({ busy }: { busy?: boolean, ... }) => busy && spinning};
`;
const Bar = styled('nav')`${Button}:hover { margin: ${4}px; }`;
const Wide = styled(Button).attrs({ type: 'button' }).withConfig({ displayName: 'Wide' })`width: 100%;`;
const Box = styled.div((props) => ({ color: props.color }));
<Bar><Button primary onClick={(event) => event.preventDefault()} /><Wide as="a" /><Box /></Bar>;
// $FlowExpectedError[incompatible-use]
<Button onClick="submit" />;
// $FlowExpectedError[incompatible-use]
styled.dvi;
// $FlowExpectedError[incompatible-type]
styled(1);
// $FlowExpectedError[incompatible-type]
styled.div.withConfig({ name: 'a' });

const Sized: StyledComponent<{ size: number }, {}, unknown> = styled.div`width: ${(props: { size: number, ... }) => props.size}px;`;
<Sized size={1} id="a" />;
// $FlowExpectedError[incompatible-use]
<Sized size="large" />;
const Toned = styled.span<{ tone: string }>((props) => ({ color: props.tone }));
<Toned tone="red" />;
// $FlowExpectedError[incompatible-use]
<Toned />;
// $FlowExpectedError[incompatible-type]
styled.span<{ tone: string }>((props) => ({ width: props.tone as number }));

const Plain: StyledComponent<{ size: number }> = styled.div`width: 1px;`;
const Again = styled(Plain)`height: 1px;`;
const Anchor = styled('a')`color: red;`;
<Anchor href="/"><Again size={1} /></Anchor>;
// $FlowExpectedError[incompatible-use]
<Again />;

declare function Label(props: { text: string, className?: string }): React.Node;
const Loud = styled(Label)`font-weight: bold;`;
<Loud text="a" />;
// $FlowExpectedError[incompatible-use]
<Loud />;

const Global = createGlobalStyle`body { color: ${(props: Themed) => props.theme.main}; }`;
function Title(props: { theme: { main: string }, id: string }) {
  return useTheme().main;
}
const Wrapped = withTheme(Title);
<ThemeProvider theme={{ main: 'red' }}><Global /><Wrapped id="a" /></ThemeProvider>;
// $FlowExpectedError[incompatible-type]
<ThemeProvider />;
// $FlowExpectedError[incompatible-type]
<Wrapped />;

const sheet = new ServerStyleSheet();
sheet.collectStyles(<Bar />) as React.Node;
// $FlowExpectedError[incompatible-type]
sheet.getStyleTags() as number;
// @if >=6

createTheme({ space: { small: 4 } }).space.small as string;
// $FlowExpectedError[prop-missing]
createTheme({ space: { small: 4 } }).space.large;
// @endif

// @if >=6
import type { CSSProp } from 'styled-components';
'color: red;' as CSSProp;
// $FlowExpectedError[incompatible-type]
Symbol() as CSSProp;
// @endif

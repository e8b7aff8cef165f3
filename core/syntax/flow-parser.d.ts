declare module 'flow-parser' {
  export function parse(text: string, options: { flow: 'all' }): unknown;
  export const FlowVisitorKeys: Record<string, readonly string[] | undefined>;
}

// @flow
import { z } from 'zod';

export type Draft = { title: string, hours: number };
export type Task = { ...Draft, id: number };

// Flow wants an annotation on what a module exports.
export const draftSchema: z.ZodType<Draft, Draft> = z.object({
  title: z.string().min(1, 'A task needs a title'),
  hours: z.number().positive(),
});

import type { z } from "zod";

/** Adds to a stored value, in place, the fields that it lacks. */
type Filler = (value: unknown) => void;
type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

function objectFiller(shape: z.core.$ZodShape): Filler {
  // An optional field means something by being absent, such as "not edited", so it stays absent.
  const fields = Object.entries(shape).map(([key, schema]) => ({
    key,
    schema: schema as z.ZodType,
    isOptional: schema._zod.def.type === "optional",
    fill: fillerOf(schema),
  }));
  return (value) => {
    if (!isObject(value)) return;
    for (const { key, schema, isOptional, fill } of fields) {
      const own = value[key];
      if (own !== undefined) fill?.(own);
      else if (!isOptional) {
        const { data } = schema.safeParse(undefined);
        if (data !== undefined) value[key] = structuredClone(data);
      }
    }
  };
}

/** A union is filled by the member that its tag names, such as a code by its `kind`. */
function unionFiller({ options, discriminator }: z.core.$ZodDiscriminatedUnionDef): Filler {
  const byTag = new Map<unknown, Filler | undefined>();
  for (const option of options)
    for (const tag of option._zod.propValues?.[discriminator] ?? []) byTag.set(tag, fillerOf(option));
  return (value) => {
    if (isObject(value)) byTag.get(value[discriminator])?.(value);
  };
}

function itemsFiller(item: z.core.$ZodType): Filler | undefined {
  const fill = fillerOf(item);
  return (
    fill &&
    ((value) => {
      if (isObject(value)) for (const each of Array.isArray(value) ? value : Object.values(value)) fill(each);
    })
  );
}

function buildFiller(schema: z.core.$ZodType): Filler | undefined {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === "object") return objectFiller(def.shape);
  if (def.type === "array") return itemsFiller(def.element);
  if (def.type === "record") return itemsFiller(def.valueType);
  if (def.type === "pipe") return fillerOf(def.in);
  if ("discriminator" in def) return unionFiller(def as z.core.$ZodDiscriminatedUnionDef);
  return "innerType" in def ? fillerOf(def.innerType) : undefined;
}

const fillers = new WeakMap<z.core.$ZodType, Filler | undefined>();

function fillerOf(schema: z.core.$ZodType): Filler | undefined {
  if (!fillers.has(schema)) fillers.set(schema, buildFiller(schema));
  return fillers.get(schema);
}

/**
 * Gives a stored value the defaults of the fields that were added to its schema after it was written. It is not
 * validated: what an earlier release accepted must still open, even if today's rules would refuse it.
 */
export function withStoredDefaults<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  fillerOf(schema)?.(value);
  return value as z.output<Schema>;
}

/** Reads a column of JSON, with its schema's defaults. */
export const readJson = <Schema extends z.ZodType>(schema: Schema, text: string): z.output<Schema> =>
  withStoredDefaults(schema, JSON.parse(text));

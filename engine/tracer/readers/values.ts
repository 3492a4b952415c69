import type { Pointer } from "../../sandbox/cpython";
import type { Heap, PythonType } from "../heap";
import { OBJECT, TYPE } from "../layout";
import { atomText, builtinText } from "./atoms";
import type { Named, Subject } from "./description";

const ENUM_MACHINERY = /^_(name|value|sort_order|inverted|hash)_$/;
const FRACTION_PARTS = ["_numerator", "_denominator"];

/** How an instance that stands for a value is shown, and the attributes that this leaves to list. */
interface Value {
  text: string;
  attributes: Named[];
}

function derivesFrom(heap: Heap, type: PythonType, name: string): boolean {
  if (!type.isClass) return false;
  const base = heap.type(heap.fixed(type.address + TYPE.base));
  return type.name === name || derivesFrom(heap, base, name);
}

function enumMember({ heap, type }: Subject, attributes: Named[]): Value | undefined {
  const held = new Map<string, Pointer>(attributes);
  const [name, value] = [held.get("_name_"), held.get("_value_")];
  if (!name || !value) return undefined;
  const member = [type.name, heap.name(name) ?? []].flat().join(".");
  const shown = atomText(heap, value);
  const own = attributes.filter(([label]) => !ENUM_MACHINERY.test(label));
  return shown === undefined
    ? { text: `<${member}: …>`, attributes: [["value", value], ...own] }
    : { text: `<${member}: ${shown}>`, attributes: own };
}

function fraction({ heap, type }: Subject, attributes: Named[]): Value | undefined {
  const held = new Map<string, Pointer>(attributes);
  const numbers = FRACTION_PARTS.flatMap((label) => {
    const number = held.get(label);
    return (number && atomText(heap, number)) || [];
  });
  if (numbers.length < FRACTION_PARTS.length) return undefined;
  const own = attributes.filter(([label]) => !FRACTION_PARTS.includes(label));
  return { text: `${type.name}(${numbers.join(", ")})`, attributes: own };
}

/** A member of an enum, a fraction, or an instance of a subclass of `str`, `int` or the like. */
export function valueOf(subject: Subject, attributes: Named[]): Value | undefined {
  const { heap, object, type } = subject;
  if (!type.isClass) return undefined;
  const metaclass = heap.type(heap.fixed(type.address + OBJECT.type));
  if (derivesFrom(heap, metaclass, "EnumType")) return enumMember(subject, attributes);
  if (type.name === "Fraction" && metaclass.name === "ABCMeta")
    return fraction(subject, attributes);
  const text = builtinText(heap, object);
  return text === undefined ? undefined : { text: `${type.name}(${text})`, attributes };
}

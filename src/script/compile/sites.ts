/** The name through which instrumented code reaches the runtime. */
export const HOOKS = '__lab';

/** The file name that the script has in stack traces. */
export const SCRIPT_URL = 'multiset-lab-script';

/** Marks a function's body with the number of its `enter` site. */
export const FUNCTION_MARK = /\/\*lab:(\d+)\*\//;

interface Place {
  readonly line: number;
  /** The source of the expression, without its types. */
  readonly text: string;
}

/** A variable of the script. All the variables of one name in one function share an object. */
export interface Binding {
  readonly name: string;
  /** The function that declares it, if that has a name. */
  readonly owner?: string | undefined;
  /** Whether the script never declares it. */
  readonly isGlobal?: boolean;
}

/** Where a call's result goes. */
export type Use = 'stored' | 'discarded' | 'passed';

/**
 * A place where the script reports to the runtime, by calling `__lab[n]` for the site numbered n:
 *
 * - `bind` with a variable's new value, and `assign` with its old value and then its new one;
 * - `member` with an object and a key, just after a multiset was stored there;
 * - `receiver` with the object of a method call, and `call` with any call's result;
 * - `shown` with the first argument of `show`, whose source is its default label;
 * - `enter` with nothing, as a function starts.
 */
export type Site = Place &
  (
    | { readonly kind: 'bind'; readonly binding: Binding; readonly isArgument: boolean }
    | { readonly kind: 'assign'; readonly binding: Binding }
    | {
        readonly kind: 'member';
        /** The target as written, or only its object if the key is computed at run time. */
        readonly target: string;
        readonly isComputed: boolean;
        /** Whether the value is a method call on the target itself. */
        readonly isUpdate: boolean;
        readonly operation: string;
      }
    | { readonly kind: 'receiver' }
    | { readonly kind: 'shown' }
    | { readonly kind: 'call'; readonly use: Use; readonly receiver: number | undefined }
    | { readonly kind: 'enter'; readonly source: string }
  );

export type SiteOf<K extends Site['kind']> = Extract<Site, { kind: K }>;

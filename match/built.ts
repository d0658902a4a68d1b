/**
 * The helpers that code built by `@tenon/plugin` imports. They serve the plugin of
 * the same version, and are no part of the API that stays compatible.
 *
 * Each is an export of its own, because some bundlers keep all of a namespace.
 * `_chains/runtime.ts` describes them.
 *
 * @ignore
 * @module
 */
// webpack takes a read from a namespace for a side effect, so each is imported by name.
import {
  allGroups,
  checkFallback,
  checkGuard,
  checkHandler,
  checkOtherwise,
  checkPredicate,
  decline,
  deepWalk,
  detached,
  entryAt,
  equal,
  fail,
  failPattern,
  FREE,
  hasInfix,
  hasNoOtherKey,
  hasPrefix,
  hasSuffix,
  holdsNoNode,
  interpretArrayFor,
  is,
  isAbove,
  isAny,
  isAtLeast,
  isAtMost,
  isBelow,
  isInteger,
  isKeyed,
  isLiteral,
  isPlain,
  isPredicate,
  isResult,
  isStateless,
  isYes,
  leanIs,
  leanIsAny,
  leanPick,
  leanPicker,
  leanTestOf,
  lengthOf,
  liveEntries,
  mapEntries,
  namedGroups,
  NEXT,
  NO_MATCH,
  node,
  nodeClassIn,
  notedAt,
  numberedGroups,
  otherKeys,
  otherProperties,
  overloaded,
  pick,
  picker,
  props,
  recordEntries,
  reference,
  refuse,
  resume,
  schemaOutput,
  setValues,
  snapshot,
  testOf,
  withoutFree,
  withSource,
} from "./_chains/runtime.ts";
import { matches } from "./matches.ts";

/** @ignore */ export const _matches: typeof matches = matches;
/** @ignore */ export const _FREE: typeof FREE = FREE;
/** @ignore */ export const _NEXT: typeof NEXT = NEXT;
/** @ignore */ export const _NO_MATCH: typeof NO_MATCH = NO_MATCH;
/** @ignore */ export const _allGroups: typeof allGroups = allGroups;
/** @ignore */ export const _checkFallback: typeof checkFallback =
  checkFallback;
/** @ignore */ export const _checkGuard: typeof checkGuard = checkGuard;
/** @ignore */ export const _checkHandler: typeof checkHandler = checkHandler;
/** @ignore */ export const _checkOtherwise: typeof checkOtherwise =
  checkOtherwise;
/** @ignore */ export const _checkPredicate: typeof checkPredicate =
  checkPredicate;
/** @ignore */ export const _decline: typeof decline = decline;
/** @ignore */ export const _deepWalk: typeof deepWalk = deepWalk;
/** @ignore */ export const _detached: typeof detached = detached;
/** @ignore */ export const _entryAt: typeof entryAt = entryAt;
/** @ignore */ export const _equal: typeof equal = equal;
/** @ignore */ export const _fail: typeof fail = fail;
/** @ignore */ export const _failPattern: typeof failPattern = failPattern;
/** @ignore */ export const _hasInfix: typeof hasInfix = hasInfix;
/** @ignore */ export const _hasNoOtherKey: typeof hasNoOtherKey =
  hasNoOtherKey;
/** @ignore */ export const _hasPrefix: typeof hasPrefix = hasPrefix;
/** @ignore */ export const _hasSuffix: typeof hasSuffix = hasSuffix;
/** @ignore */ export const _holdsNoNode: typeof holdsNoNode = holdsNoNode;
/** @ignore */ export const _interpretArrayFor: typeof interpretArrayFor =
  interpretArrayFor;
/** @ignore */ export const _is: typeof is = is;
/** @ignore */ export const _isAbove: typeof isAbove = isAbove;
/** @ignore */ export const _isAny: typeof isAny = isAny;
/** @ignore */ export const _isAtLeast: typeof isAtLeast = isAtLeast;
/** @ignore */ export const _isAtMost: typeof isAtMost = isAtMost;
/** @ignore */ export const _isBelow: typeof isBelow = isBelow;
/** @ignore */ export const _isInteger: typeof isInteger = isInteger;
/** @ignore */ export const _isLiteral: typeof isLiteral = isLiteral;
/** @ignore */ export const _isKeyed: typeof isKeyed = isKeyed;
/** @ignore */ export const _isPlain: typeof isPlain = isPlain;
/** @ignore */ export const _isPredicate: typeof isPredicate = isPredicate;
/** @ignore */ export const _isResult: typeof isResult = isResult;
/** @ignore */ export const _isStateless: typeof isStateless = isStateless;
/** @ignore */ export const _isYes: typeof isYes = isYes;
/** @ignore */ export const _leanIs: typeof leanIs = leanIs;
/** @ignore */ export const _leanIsAny: typeof leanIsAny = leanIsAny;
/** @ignore */ export const _leanPick: typeof leanPick = leanPick;
/** @ignore */ export const _leanPicker: typeof leanPicker = leanPicker;
/** @ignore */ export const _leanTestOf: typeof leanTestOf = leanTestOf;
/** @ignore */ export const _lengthOf: typeof lengthOf = lengthOf;
/** @ignore */ export const _liveEntries: typeof liveEntries = liveEntries;
/** @ignore */ export const _mapEntries: typeof mapEntries = mapEntries;
/** @ignore */ export const _namedGroups: typeof namedGroups = namedGroups;
/** @ignore */ export const _node: typeof node = node;
/** @ignore */ export const _nodeClassIn: typeof nodeClassIn = nodeClassIn;
/** @ignore */ export const _notedAt: typeof notedAt = notedAt;
/** @ignore */ export const _numberedGroups: typeof numberedGroups =
  numberedGroups;
/** @ignore */ export const _otherKeys: typeof otherKeys = otherKeys;
/** @ignore */ export const _otherProperties: typeof otherProperties =
  otherProperties;
/** @ignore */ export const _overloaded: typeof overloaded = overloaded;
/** @ignore */ export const _pick: typeof pick = pick;
/** @ignore */ export const _picker: typeof picker = picker;
/** @ignore */ export const _props: typeof props = props;
/** @ignore */ export const _recordEntries: typeof recordEntries =
  recordEntries;
/** @ignore */ export const _reference: typeof reference = reference;
/** @ignore */ export const _refuse: typeof refuse = refuse;
/** @ignore */ export const _resume: typeof resume = resume;
/** @ignore */ export const _schemaOutput: typeof schemaOutput = schemaOutput;
/** @ignore */ export const _setValues: typeof setValues = setValues;
/** @ignore */ export const _snapshot: typeof snapshot = snapshot;
/** @ignore */ export const _testOf: typeof testOf = testOf;
/** @ignore */ export const _withSource: typeof withSource = withSource;
/** @ignore */ export const _withoutFree: typeof withoutFree = withoutFree;

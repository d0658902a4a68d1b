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
import * as r from "./_chains/runtime.ts";
import { matches } from "./matches.ts";

/** @ignore */ export const _matches: typeof matches = matches;
/** @ignore */ export const _FREE: typeof r.FREE = r.FREE;
/** @ignore */ export const _NEXT: typeof r.NEXT = r.NEXT;
/** @ignore */ export const _NO_MATCH: typeof r.NO_MATCH = r.NO_MATCH;
/** @ignore */ export const _allGroups: typeof r.allGroups = r.allGroups;
/** @ignore */ export const _checkFallback: typeof r.checkFallback =
  r.checkFallback;
/** @ignore */ export const _checkGuard: typeof r.checkGuard = r.checkGuard;
/** @ignore */ export const _checkHandler: typeof r.checkHandler =
  r.checkHandler;
/** @ignore */ export const _checkOtherwise: typeof r.checkOtherwise =
  r.checkOtherwise;
/** @ignore */ export const _decline: typeof r.decline = r.decline;
/** @ignore */ export const _deepWalk: typeof r.deepWalk = r.deepWalk;
/** @ignore */ export const _detached: typeof r.detached = r.detached;
/** @ignore */ export const _entryAt: typeof r.entryAt = r.entryAt;
/** @ignore */ export const _equal: typeof r.equal = r.equal;
/** @ignore */ export const _fail: typeof r.fail = r.fail;
/** @ignore */ export const _failPattern: typeof r.failPattern = r.failPattern;
/** @ignore */ export const _hasNoOtherKey: typeof r.hasNoOtherKey =
  r.hasNoOtherKey;
/** @ignore */ export const _hasPrefix: typeof r.hasPrefix = r.hasPrefix;
/** @ignore */ export const _hasSuffix: typeof r.hasSuffix = r.hasSuffix;
/** @ignore */ export const _interpretArrayFor: typeof r.interpretArrayFor =
  r.interpretArrayFor;
/** @ignore */ export const _is: typeof r.is = r.is;
/** @ignore */ export const _isAbove: typeof r.isAbove = r.isAbove;
/** @ignore */ export const _isAny: typeof r.isAny = r.isAny;
/** @ignore */ export const _isAtLeast: typeof r.isAtLeast = r.isAtLeast;
/** @ignore */ export const _isAtMost: typeof r.isAtMost = r.isAtMost;
/** @ignore */ export const _isBelow: typeof r.isBelow = r.isBelow;
/** @ignore */ export const _isInteger: typeof r.isInteger = r.isInteger;
/** @ignore */ export const _isLiteral: typeof r.isLiteral = r.isLiteral;
/** @ignore */ export const _isObject: typeof r.isObject = r.isObject;
/** @ignore */ export const _isPredicate: typeof r.isPredicate = r.isPredicate;
/** @ignore */ export const _isResult: typeof r.isResult = r.isResult;
/** @ignore */ export const _isStateless: typeof r.isStateless = r.isStateless;
/** @ignore */ export const _liveEntries: typeof r.liveEntries = r.liveEntries;
/** @ignore */ export const _mapEntries: typeof r.mapEntries = r.mapEntries;
/** @ignore */ export const _namedGroups: typeof r.namedGroups = r.namedGroups;
/** @ignore */ export const _node: typeof r.node = r.node;
/** @ignore */ export const _notedAt: typeof r.notedAt = r.notedAt;
/** @ignore */ export const _numberedGroups: typeof r.numberedGroups =
  r.numberedGroups;
/** @ignore */ export const _otherKeys: typeof r.otherKeys = r.otherKeys;
/** @ignore */ export const _otherProperties: typeof r.otherProperties =
  r.otherProperties;
/** @ignore */ export const _overloaded: typeof r.overloaded = r.overloaded;
/** @ignore */ export const _pick: typeof r.pick = r.pick;
/** @ignore */ export const _pickAny: typeof r.pickAny = r.pickAny;
/** @ignore */ export const _picker: typeof r.picker = r.picker;
/** @ignore */ export const _props: typeof r.props = r.props;
/** @ignore */ export const _recordEntries: typeof r.recordEntries =
  r.recordEntries;
/** @ignore */ export const _reference: typeof r.reference = r.reference;
/** @ignore */ export const _resume: typeof r.resume = r.resume;
/** @ignore */ export const _schemaOutput: typeof r.schemaOutput =
  r.schemaOutput;
/** @ignore */ export const _setValues: typeof r.setValues = r.setValues;
/** @ignore */ export const _testOf: typeof r.testOf = r.testOf;
/** @ignore */ export const _withSource: typeof r.withSource = r.withSource;
/** @ignore */ export const _withoutFree: typeof r.withoutFree = r.withoutFree;

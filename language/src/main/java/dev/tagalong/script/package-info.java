/**
 * Tagalong as a JSR-223 script engine, written on the polyglot API.
 *
 * <p>Each set of engine-scope bindings has a session, with a polyglot context of its own. Nothing
 * that such a context holds may lead back to its session or bindings, or Truffle could never close
 * it when they are dropped.
 */
package dev.tagalong.script;

/**
 * Advises on a self-tagging scheme. {@code Budget} is what a runtime can spare and {@code Needs}
 * what it must keep; {@code Search} finds the schemes within both, and {@code Adviser} chooses. No
 * sample can talk the adviser out of a {@code Safeguard}: only the user can. A {@code Decision}
 * then sets that scheme beside the other ways to hold a float.
 */
package dev.tagalong.lab.advice;

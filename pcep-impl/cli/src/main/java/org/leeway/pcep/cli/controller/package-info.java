/** Runs a private copy of the distribution. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.controller;

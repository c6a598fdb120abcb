/** What all commands share: arguments, help texts and where words go. Uses {@code input}. */
package org.visweep.cli.console;

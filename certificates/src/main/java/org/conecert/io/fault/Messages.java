package org.conecert.io.fault;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** Parts of error messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 40;

    private Messages() {}

    /** Text from a file, in quotes, cut to a readable length and safe to print. */
    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = '?';
            }
        }
        return new String(chars);
    }

    /** Why reading or writing failed, in plain words and without the file's name. */
    public static String cause(IOException failure) {
        if (failure instanceof FileFault fault) {
            return fault.reason();
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "the file is cut short";
        }
        if (failure instanceof ZipException) {
            return "the compressed data is damaged (" + failure.getMessage() + ")";
        }
        if (failure instanceof CharacterCodingException) {
            return "the text is damaged or cut short within a character";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}

package org.setm.dsl.analysis;

import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.setm.dsl.source.Source;

/**
 * Maps an editor's URI to one for Xtext, and back to the very same text. Xtext picks the language
 * by file extension, which an untitled buffer lacks, and it rewrites the URIs that it is given.
 */
public final class EditorUris {
  private static final String PREFIX = "setm:/";
  private static final String SUFFIX = ".setm";

  private EditorUris() {}

  public static URI encode(String editorUri) {
    return URI.createURI(PREFIX + URLEncoder.encode(editorUri, StandardCharsets.UTF_8) + SUFFIX);
  }

  public static String decode(URI uri) {
    String text = uri.toString();
    return text.startsWith(PREFIX)
        ? URLDecoder.decode(
            text.substring(PREFIX.length(), text.length() - SUFFIX.length()),
            StandardCharsets.UTF_8)
        : text;
  }

  /** The text of an editor's document. It has a path if the URI names a file. */
  public static Source source(String editorUri, String text) {
    Path path = pathOf(editorUri).orElse(null);
    return new Source(path == null ? editorUri : path.toString(), path, text);
  }

  public static Optional<Path> pathOf(String editorUri) {
    try {
      URI uri = URI.createURI(editorUri, true);
      if (!"file".equals(uri.scheme()) || !uri.isHierarchical()) {
        return Optional.empty();
      }
      String host =
          uri.authority() == null || uri.authority().equals("localhost") ? "" : uri.authority();
      String path = URI.decode((uri.hasDevice() ? "/" + uri.device() : "") + uri.path());
      return Optional.of(
          Path.of(new java.net.URI("file", host.isEmpty() ? null : host, path, null)));
    } catch (IllegalArgumentException | URISyntaxException notAFile) {
      return Optional.empty();
    }
  }
}

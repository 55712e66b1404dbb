package corestar.io.download;

import java.net.URI;

/** A file that would be fetched, for the user to agree to. */
public record Download(String title, URI address, String licence) {}

package org.variatelab.web;

/**
 * How the site meets the network.
 *
 * @param baseUrl the public address, or empty for links to follow each request's own
 * @param trustsProxy whether X-Forwarded headers come from a proxy of ours, and so can be believed
 */
public record Exposure(String baseUrl, boolean trustsProxy, boolean limitsRate) {
  public static final Exposure USUAL = new Exposure("", false, true);
}

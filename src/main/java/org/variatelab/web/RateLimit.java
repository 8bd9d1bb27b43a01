package org.variatelab.web;

import io.github.bucket4j.Bucket;
import io.javalin.http.Context;
import io.javalin.http.TooManyRequestsResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Refuses a runaway script. Each account has an allowance of its own, so a lecture hall behind one
 * address shares only the far larger one of its visitors.
 */
public final class RateLimit {
  private static final int MOST_TRACKED = 100_000;

  /** A burst, and then so many a second. */
  public record Allowance(int burst, int perSecond) {
    public static final Allowance OF_AN_ACCOUNT = new Allowance(1_000, 20);

    /** Two requests a second from each of 500 students, after 20 each at once. */
    public static final Allowance OF_AN_ADDRESS = new Allowance(10_000, 1_000);
  }

  private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

  void admit(Context ctx) {
    String account = Viewer.of(ctx).accountId();
    if (buckets.size() > MOST_TRACKED) {
      buckets.clear();
    }
    Allowance allowance = account.isEmpty() ? Allowance.OF_AN_ADDRESS : Allowance.OF_AN_ACCOUNT;
    Bucket bucket =
        buckets.computeIfAbsent(
            account.isEmpty() ? Requests.address(ctx) : account,
            key ->
                Bucket.builder()
                    .addLimit(
                        limit ->
                            limit
                                .capacity(allowance.burst())
                                .refillGreedy(allowance.perSecond(), Duration.ofSeconds(1)))
                    .build());
    if (!bucket.tryConsume(1)) {
      ctx.header("Retry-After", "1");
      throw new TooManyRequestsResponse(
          "There have been too many requests from you at once, so this one was not carried out."
              + " Wait a second, and try again.");
    }
  }
}

package org.variatelab.play;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.variatelab.figure.Point;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Form;
import org.variatelab.web.Routes;

/**
 * Serves a figure's scenes: one, or one for each stop of a knob, so that a drag waits for nothing.
 * It is open like the lessons, because it gives only their own problems.
 */
public final class SceneRoutes implements Feature {
  private static final String ALONG = "along";
  private static final String BATCHES = "batches";

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
          .addModule(
              new SimpleModule()
                  .addSerializer(Point.class, new CoarsePoint())
                  .addSerializer(Double.class, new CoarseValue()))
          .build();

  private record Asked(String figure, List<Map<String, Integer>> positions, int trials) {}

  private final Playthings figures;

  private final PackedReplies replies = new PackedReplies();

  public SceneRoutes(Playthings figures) {
    this.figures = figures;
  }

  @Override
  public void register(Routes routes) {
    routes.get("/figures/{figure}", Access.ANYONE, this::scenes);
  }

  private void scenes(Context ctx) throws IOException, InterruptedException {
    Plaything figure =
        Optional.ofNullable(figures.all().get(ctx.pathParam("figure")))
            .orElseThrow(NotFoundResponse::new);
    Form form = Form.of(ctx);
    Map<String, Integer> position = new LinkedHashMap<>();
    figure
        .allKnobs()
        .forEach(
            knob ->
                position.put(
                    knob.name(), choice(form, knob.name(), knob.start(), knob.stops().size() - 1)));
    int trials = figure.kind().trials(choice(form, BATCHES, 0, Kind.MOST_BATCHES));
    List<Map<String, Integer>> positions =
        form.has(ALONG) ? along(figure, form.text(ALONG), position) : List.of(position);
    byte[] packed =
        replies.get(
            new Asked(ctx.pathParam("figure"), positions, trials),
            out ->
                JSON.writeValue(
                    out,
                    positions.stream()
                        .map(each -> figures.scene(figure, each, trials))
                        .iterator()));
    // The page adds the build to the address, as it does for static files.
    ctx.header("Cache-Control", "private, max-age=604800")
        .header("Vary", "Accept-Encoding")
        .contentType("application/json");
    if (String.valueOf(ctx.header("Accept-Encoding")).contains("gzip")) {
      ctx.header("Content-Encoding", "gzip").result(packed);
    } else {
      ctx.result(new GZIPInputStream(new ByteArrayInputStream(packed)));
    }
  }

  private static int choice(Form form, String name, int usual, int most) {
    int chosen = form.has(name) ? form.count(name, -1) : usual;
    if (chosen < 0 || chosen > most) {
      throw new InputException(
          name, "%s must be a whole number from 0 to %d.".formatted(Words.quote(name), most));
    }
    return chosen;
  }

  private static List<Map<String, Integer>> along(
      Plaything figure, String name, Map<String, Integer> position) {
    Knob knob =
        figure.allKnobs().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        ALONG, "This figure has no knob " + Words.quote(name) + "."));
    List<Map<String, Integer>> positions = new ArrayList<>();
    for (int stop = 0; stop < knob.stops().size(); stop++) {
      positions.add(new LinkedHashMap<>(position));
      positions.get(stop).put(name, stop);
    }
    return positions;
  }

  /** No screen shows more than four digits, and the rest would be most of a reply. */
  private static void writeCoarsely(double value, JsonGenerator out) throws IOException {
    if (Math.abs(value) < 1e-12 || Math.abs(value) >= 1e3 || value == Math.rint(value)) {
      out.writeNumber(Math.round(value));
    } else {
      double scale = Math.pow(10, 3 - Math.floor(Math.log10(Math.abs(value))));
      out.writeNumber(Math.rint(value * scale) / scale);
    }
  }

  private static final class CoarseValue extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      writeCoarsely(value, out);
    }
  }

  private static final class CoarsePoint extends JsonSerializer<Point> {
    @Override
    public void serialize(Point point, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeStartArray();
      writeCoarsely(point.x(), out);
      writeCoarsely(point.y(), out);
      out.writeEndArray();
    }
  }
}

package org.variatelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.variatelab.web.Form;

/** Someone with a browser that keeps cookies and runs no script. Fields are written "a=1&b=2". */
public final class Person {
  public static final String PASSWORD = "correct horse battery";

  public final Map<String, String> cookies = new ConcurrentHashMap<>();
  private UnaryOperator<String> site;

  Person(Campus campus) {
    moveTo(campus);
  }

  public Person(String address) {
    site = path -> address + path;
  }

  public void moveTo(Campus other) {
    site = other::url;
  }

  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site.apply(path)));
    String header =
        cookies.entrySet().stream()
            .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
            .collect(Collectors.joining("; "));
    return header.isEmpty() ? request : request.header("Cookie", header);
  }

  public HttpRequest.Builder request(String path, Map<String, String> fields) {
    return request(path)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(BodyPublishers.ofString(TestSite.encoded(fields)));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    HttpResponse<String> response = TestSite.send(request);
    response.headers().allValues("Set-Cookie").stream()
        .map(cookie -> cookie.split(";")[0].split("=", 2))
        .forEach(pair -> cookies.put(pair[0], pair[1]));
    cookies.values().removeIf(String::isEmpty);
    return response;
  }

  public int status(String path) {
    return send(request(path)).statusCode();
  }

  /** The page that a request ends on. Its location is its path. */
  public Document follow(HttpRequest.Builder request) {
    HttpResponse<String> response = send(request);
    assertThat(response.statusCode()).as(response.uri().toString()).isLessThan(500);
    return response
        .headers()
        .firstValue("Location")
        .map(this::open)
        .orElseGet(() -> Jsoup.parse(response.body(), response.uri().getRawPath()));
  }

  public Document open(String path) {
    return follow(request(path));
  }

  public String csrf() {
    return open("/sign-in").selectFirst("input[name=csrf]").val();
  }

  /** Posts to any address, with a valid token. */
  public Document post(String path, String fields) {
    return follow(request(path, Form.parse(fields).with("csrf", csrf()).fields()));
  }

  /** The request that a page's form would send, with some fields changed. A blank unticks a box. */
  public HttpRequest.Builder filled(Document page, String form, String changes) {
    Element found = page.selectFirst(form);
    assertThat(found)
        .as("%s in %s: %s", form, page.location(), page.select("main").text())
        .isNotNull();
    Map<String, String> fields = new LinkedHashMap<>();
    ((FormElement) found).formData().forEach(field -> fields.put(field.key(), field.value()));
    // Jsoup trims a text box, where a browser does not.
    found
        .select("textarea")
        .forEach(box -> fields.put(box.attr("name"), box.wholeText().replaceFirst("^\n", "")));
    fields.putAll(Form.parse(changes).fields());
    return request(found.attr("action"), fields);
  }

  public Document submit(Document page, String changes) {
    return follow(filled(page, "main form", changes));
  }

  /** Makes an account through a link, with the username as the name too. */
  public Person register(String link, String username) {
    Document landed =
        submit(
            open(link.replaceFirst("http://[^/]+", "")),
            "name=" + username + "&username=" + username + "&password=" + PASSWORD);
    assertThat(landed.select(".me summary").text())
        .as(landed.select("main").text())
        .isEqualTo(username);
    return this;
  }

  public Document signIn(String username, String password) {
    return submit(open("/sign-in"), "username=" + username + "&password=" + password);
  }
}

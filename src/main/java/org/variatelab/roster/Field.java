package org.variatelab.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a roster's column can hold, with its headings in English, German, French, Spanish and
 * Portuguese. Those after the bar are weaker, and give way to the others.
 */
public enum Field {
  ID(
      "Student number",
      "sisuserid orgdefinedid studentid studentnumber studentno studentnr idnumber"
          + " matriculationnumber matricno registrationnumber rollno rollnumber matrikelnummer"
          + " matrikelnr matrnr idnummer studierendenid numerodidentification numeroetudiant"
          + " numerodetudiant noetudiant netudiant ndetudiant matricule codeetudiant numerodeid"
          + " matricula numerodematricula nodematricula numerodeestudiante iddeestudiante"
          + " iddelestudiante idestudiante numerodeidentificacion numerodeidentificacao"
          + " numerodealuno numerodoaluno numerodeestudante nodealuno iddoaluno|id userid sid"
          + " number numero nummer"),
  USERNAME(
      "Username",
      "sisloginid username loginid login loginname netid benutzername anmeldename nutzername"
          + " nomdutilisateur nomutilisateur nombredeusuario nomedeusuario nomedeutilizador|user"
          + " account benutzer kennung identifiant utilisateur usuario utilizador"),
  EMAIL(
      "Email",
      "email emailaddress studentemail emailadresse mailadresse courriel adressedecourriel"
          + " adressecourriel adresseemail adressemail adresseelectronique correoelectronico"
          + " direcciondecorreo direcciondecorreoelectronico correioeletronico enderecodeemail"
          + " enderecoeletronico|mail mel correo correio"),
  NAME(
      "Full name",
      "fullname studentname vollstandigername nomcomplet nometprenom nombrecompleto"
          + " nombreyapellidos nomecompleto nomedoaluno nombredelestudiante name nom nombre"
          + " nome|student etudiant estudiante alumno aluno estudante"),
  FIRST(
      "First name",
      "firstname givenname givennames forename forenames vorname prenom prenoms nombres"
          + " primeironome nomeproprio|first"),
  LAST(
      "Last name",
      "lastname surname familyname nachname familienname nomdefamille apellido apellidos sobrenome"
          + " apelido apelidos ultimonome|last"),
  SECTION(
      "Section",
      "section sections group groups gruppe gruppen abschnitt groupe groupes seccion grupo grupos"
          + " secao seccao turma|class cohort tutorial klasse kurs classe clase");

  private final String label;
  private final String headings;

  Field(String label, String headings) {
    this.label = label;
    this.headings = headings;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public static Optional<Field> withId(String id) {
    return Stream.of(values()).filter(field -> field.id().equalsIgnoreCase(id.strip())).findFirst();
  }

  /** 2 for a heading that surely means this, 1 for a weak one, and 0 for any other. */
  int strength(String heading) {
    String[] tiers = headings.split("\\|", -1);
    String key = key(heading);
    return List.of(tiers[0].split(" ")).contains(key)
        ? 2
        : List.of(tiers[1].split(" ")).contains(key) ? 1 : 0;
  }

  /** A heading without its case, accents, spaces and marks. */
  static String key(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "");
  }
}

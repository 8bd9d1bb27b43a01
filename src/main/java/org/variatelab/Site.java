package org.variatelab;

import java.time.Clock;
import java.util.List;
import org.variatelab.access.Gatekeeper;
import org.variatelab.account.Accounts;
import org.variatelab.account.LinkRoutes;
import org.variatelab.account.Links;
import org.variatelab.account.Sessions;
import org.variatelab.account.SignInRoutes;
import org.variatelab.api.ApiRoutes;
import org.variatelab.course.CourseRoutes;
import org.variatelab.course.Courses;
import org.variatelab.course.JoinRoutes;
import org.variatelab.course.PeopleRoutes;
import org.variatelab.coursework.AssignmentRoutes;
import org.variatelab.coursework.Coursework;
import org.variatelab.coursework.ResultRoutes;
import org.variatelab.coursework.SheetRoutes;
import org.variatelab.coursework.StudentRoutes;
import org.variatelab.db.Database;
import org.variatelab.db.Secret;
import org.variatelab.engine.Catalogue;
import org.variatelab.exercise.Bank;
import org.variatelab.lab.LabRoutes;
import org.variatelab.lesson.LessonRoutes;
import org.variatelab.lesson.Syllabus;
import org.variatelab.practice.PracticeRoutes;
import org.variatelab.practice.Progress;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Pages;
import org.variatelab.web.WebServer;

/** Wires the features together. */
record Site(Database database, Bank bank, Clock clock, String baseUrl, boolean requireSignIn) {
  WebServer server() {
    Catalogue catalogue = bank.reader().catalogue();
    Pages pages = new Pages();
    Accounts accounts = new Accounts(database, clock);
    Sessions sessions = new Sessions(database, clock);
    Links links = new Links(database, clock);
    Courses courses = new Courses(database, clock);
    Coursework coursework = Coursework.on(database, bank.reader(), clock);
    SignInRoutes signIn = new SignInRoutes(accounts, sessions, pages);
    Gatekeeper gate =
        new Gatekeeper(
            sessions,
            signIn,
            courses,
            new Secret(database, "forms"),
            account -> coursework.assignments().closure(account, clock.instant()),
            requireSignIn);
    Feature health = routes -> routes.get("/healthz", Access.ANYONE, ctx -> ctx.result("ok"));
    return new WebServer(
        pages,
        baseUrl,
        gate,
        List.of(
            health,
            new LessonRoutes(catalogue, bank.forPractice(), pages),
            new LabRoutes(catalogue, Syllabus::linkFor, pages),
            new ApiRoutes(catalogue),
            new PracticeRoutes(bank.forPractice(), new Progress(database, clock), pages),
            signIn,
            new LinkRoutes(accounts, sessions, links, courses, pages),
            new CourseRoutes(courses, links, pages),
            new JoinRoutes(courses, accounts, sessions, pages),
            new PeopleRoutes(courses, links, pages),
            new AssignmentRoutes(coursework, courses, bank, pages),
            new ResultRoutes(coursework, courses, pages),
            new StudentRoutes(coursework, pages),
            new SheetRoutes(coursework, sessions, pages)));
  }
}

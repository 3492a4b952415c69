/** Compared without case, accents, spaces or punctuation, like the headings. */

export const ROLE_HEADINGS = `role, roles, role name, course role, user role, enrollment role, enrolment role,
  enrollment type, enrolment type, user type, account type, member type, type, position, role1,
  rolle, rollen, rôle, rôles, rol, roles de usuario, papel, papéis, função, ruolo, ruoli, roll, rooli,
  rola, роль, роли, 角色, ロール, 역할`;

export const STAFF = `staff, teacher, editing teacher, non-editing teacher, instructor, co-instructor,
  professor, prof, lecturer, faculty, tutor, ta, gta, uta, gsi, teaching assistant, assistant, course assistant,
  grader, marker, reader, demonstrator, designer, course builder, course creator, manager, owner, editor, viewer,
  previewer, admin, administrator, observer, observing, mentor, facilitator, coordinator, convenor,
  organizer, organiser, co-organizer, host, co-host,
  teacher enrollment, ta enrollment, designer enrollment, observer enrollment, student view enrollment,
  trainer, trainer in, trainer in ohne bearbeitungsrecht, lehrer, lehrerin, lehrkraft, dozent, dozentin, dozent in, tutor in,
  enseignant, enseignante, enseignant non éditeur, professeur, profesor, profesora,
  profesor sin permiso de edición, docente, docent, leraar, lärare, lærer, opettaja, nauczyciel, prowadzący,
  учитель, преподаватель, ассистент, 教师, 教師, 教員, 助教, 교수자, 조교`;

/** Headings that stand alone on a row, above a part of the list. */
export const STAFF_BLOCKS = `staff, course staff, teaching staff, teaching team, teachers, instructors, lecturers,
  tutors, tas, teaching assistants, assistants, graders, observers, lehrende, dozenten, tutoren, enseignants, profesores`;
export const LEARNER_BLOCKS = `students, learners, classmates, participants, enrolled, enrolled students, registered,
  registered students, active, active students, auditors, studierende, teilnehmende, étudiants, estudiantes, alumnos`;

export const LEARNERS = `student, students, student enrollment, learner, pupil, participant, attendee, presenter,
  member, auditor, none, teilnehmer, teilnehmer in, schüler, schülerin, studierende, étudiant, étudiante, élève,
  estudiante, alumno, alumna, estudante, aluno, studente, leerling, elev, opiskelija, студент, 学生`;

/** Beside any heading that holds "status". */
export const STATUS_HEADINGS = `state, enrollment, enrolment, enrollment state, enrolment state, registration,
  standing, statut, estado, situación, situação, stato, статус, 状态, 状態, 상태, الحالة, tillstånd, durum, trạng thái,
  note, notes, comment, comments, remark, remarks, bemerkung, remarque, observaciones`;

/** A status may go on after these, as in "Dropped 12 Sept" and "Withdrawn by instructor". */
export const WITHDRAWN = `withdrawn, withdrew, withdraw, withdrawal, course withdrawal, dropped, drop, drop delete,
  web dropped, web drop, web withdrawn, deleted, to be deleted, disabled, removed, cancelled, canceled, inactive, suspended, deactivated,
  deregistered, unregistered, not registered, unenrolled, disenrolled, not enrolled, not current, discontinued,
  waitlist, waitlisted, wait list, wait listed, waiting list, rejected, declined, expelled, transferred out, leave of absence,
  abgelehnt, zurückgetreten, rücktritt, beurlaubt, démission, démissionnaire, annulé, annulée, liste d'attente,
  anulado, anulada, lista de espera, 除籍, 休学, 取消, 履修取消, 履修中止, 退选, 退選, 수강취소, 수강철회, 자퇴, 휴학,
  abgemeldet, exmatrikuliert, storniert, inaktiv, gesperrt, warteliste, désinscrit, désinscrite, abandon, suspendu, inactif,
  baja, dado de baja, retirado, retirada, suspendido, inactivo, desistente, trancado, trancamento, cancelado, ritirato, ritirata,
  uitgeschreven, отчислен, отчислена, 退课, 退学, gestopt, afgemeld, avbrott, avregistrerad, sluttet, udmeldt,
  skreślony, skreślona, rezygnacja, zanechal, přerušeno, retras, выбыл, выбыла, академический отпуск, відрахований,
  kayıt dondurdu, kaydı silindi, ayrıldı, cuti, keluar, nonaktif, tidak aktif, thôi học, bảo lưu, منسحب, transferido, evadido`;

export const WITHDRAWN_CODES = "w, wd, wf, wp, dd, dw, dr, wl";

export const ENROLLED = `enrolled, registered, web registered, active, current, added, invited, audit,
  angemeldet, aktiv, inscrit, actif, activo, matriculado, ativo, attivo, actief, aktif, zugelassen`;

/** A column of yes and no may be headed by a word of `WITHDRAWN`, where yes leaves out, or by one of these. */
export const HEADINGS_WHERE_NO_IS_OUT = `enrolled, registered, active, availability, available, enabled, enabled user,
  angemeldet, aktiv, inscrit, actif, activo, matriculado, ativo, attivo, actief, aktif`;
export const YES = "y, yes, true, 1, x, ja, wahr, oui, vrai, sí, sim, tak, ano, evet, да, 是";
export const NO =
  "n, no, false, 0, nein, falsch, nee, nej, non, faux, não, nie, ne, hayır, нет, 否";

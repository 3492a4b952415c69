/** Compared without case, accents, spaces or punctuation, like the headings. */

export const ROLE_HEADINGS = `role, roles, role name, course role, user role, enrollment role, enrolment role,
  enrollment type, enrolment type, user type, account type, member type, type, position, role1,
  rolle, rollen, rôle, rôles, rol, roles de usuario, papel, papéis, função, ruolo, ruoli, roll, rooli,
  rola, роль, роли, 角色, ロール, 역할`;

export const STAFF = `staff, teacher, editing teacher, non-editing teacher, instructor, co-instructor,
  professor, prof, lecturer, faculty, tutor, ta, gta, uta, gsi, teaching assistant, assistant, course assistant,
  grader, marker, reader, demonstrator, designer, course builder, course creator, manager, owner, editor, viewer,
  previewer, admin, administrator, observer, organizer, organiser, co-organizer, host, co-host,
  teacher enrollment, ta enrollment, designer enrollment, observer enrollment, student view enrollment,
  trainer, trainer in, trainer in ohne bearbeitungsrecht, lehrer, lehrerin, lehrkraft, dozent, dozentin, dozent in, tutor in,
  enseignant, enseignante, enseignant non éditeur, professeur, profesor, profesora,
  profesor sin permiso de edición, docente, docent, leraar, lärare, lærer, opettaja, nauczyciel, prowadzący,
  учитель, преподаватель, ассистент, 教师, 教師, 助教, 교수자`;

export const LEARNERS = `student, students, student enrollment, learner, pupil, participant, attendee, presenter,
  member, auditor, none, teilnehmer, teilnehmer in, schüler, schülerin, studierende, étudiant, étudiante, élève,
  estudiante, alumno, alumna, estudante, aluno, studente, leerling, elev, opiskelija, студент, 学生`;

/** Beside any heading that holds "status". */
export const STATUS_HEADINGS = `state, enrollment, enrolment, enrollment state, enrolment state, registration,
  standing, statut, estado, situación, situação, stato, статус, 状态, 状態, 상태,
  note, notes, comment, comments, remark, remarks, bemerkung, remarque, observaciones`;

/** A status may go on after these, as in "Dropped 12 Sept" and "Withdrawn by instructor". */
export const WITHDRAWN = `withdrawn, withdrew, withdraw, withdrawal, course withdrawal, dropped, drop, drop delete,
  web dropped, web drop, web withdrawn, deleted, removed, cancelled, canceled, inactive, suspended, deactivated,
  deregistered, unregistered, not registered, unenrolled, disenrolled, not enrolled, not current, discontinued,
  waitlist, waitlisted, wait list, wait listed, waiting list,
  abgemeldet, exmatrikuliert, storniert, inaktiv, gesperrt, warteliste, désinscrit, désinscrite, abandon, suspendu, inactif,
  baja, dado de baja, retirado, retirada, suspendido, inactivo, desistente, trancado, cancelado, ritirato, ritirata,
  uitgeschreven, отчислен, отчислена, 退课, 退学`;

export const WITHDRAWN_CODES = "w, wd, wf, wp, dd, dw, dr, wl";

export const ENROLLED = `enrolled, registered, web registered, active, current, added, invited, audit,
  angemeldet, aktiv, inscrit, actif, activo, matriculado`;

/** Columns of yes and no. */
export const HEADINGS_WHERE_YES_IS_OUT = "withdrawn, dropped, suspended, inactive, deleted";
export const HEADINGS_WHERE_NO_IS_OUT = "enrolled, registered, active, availability, available";

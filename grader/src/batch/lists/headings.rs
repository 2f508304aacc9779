//! What the header of a column in an instructor's file says that it holds.

use engine::points::Points;

use crate::batch::{names, roster, sheet};
use crate::pattern::pattern;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Name,
    GivenName,
    FamilyName,
    /// A number or an address.
    Key,
    /// A team or a file. It says whom a row is about only if nothing else does.
    Team,
    Partner,
    Question,
    Total,
    Mark,
    OutOf,
    /// A bonus or a deduction, which is no mark by itself.
    Change,
    /// Which assignment a row is about.
    Assignment,
    Minutes(u32),
    /// An extension, in whichever form.
    Extension,
    Deadline,
    Submitted,
    Approval,
    Reason,
    Ignored,
    Unknown,
}

pub const HOUR: u32 = 60;
pub const DAY: u32 = 24 * HOUR;

/// A header has the meaning of the first line with one of its words, in ASCII if they are Latin.
const VOCABULARY: [(Meaning, &str); 23] = [
    // No unit that the grader can count in.
    (Meaning::Unknown, "working business habiles uteis ouvres werktage left remaining"),
    (
        Meaning::Change,
        "bonus penalty penalties deducted deduction deductions adjustment credit lost malus abzug penalizacion descuento",
    ),
    (
        Meaning::Reason,
        "reason why justification motivo razon raison motif grund begrundung причина 原因",
    ),
    (Meaning::Ignored, REMARK),
    (Meaning::Ignored, "by section year semester course programme seat phone answers"),
    (Meaning::Minutes(HOUR), "hours hour hrs hr h horas heures stunden ore часы часов 小时"),
    (Meaning::Minutes(DAY), "days day dias jours tage giorni dagen дни дней 天 天数"),
    (Meaning::Minutes(7 * DAY), "weeks week semanas semaines wochen settimane"),
    (Meaning::Minutes(1), "minutes mins minutos minuten"),
    (
        Meaning::Deadline,
        "deadline due until plazo limite hasta prazo ate echeance frist bis scadenza срок 截止",
    ),
    (
        Meaning::Submitted,
        "submitted resubmitted resubmission handed received uploaded entregado entregue abgegeben abgabe rendu",
    ),
    (
        Meaning::Extension,
        "extension extensions extended extra delay prorroga prorrogacao verlangerung proroga",
    ),
    (
        Meaning::Approval,
        "approved approval granted accepted decision status outcome aprobado aprobada aprovado estado genehmigt accorde",
    ),
    (Meaning::Total, "total sum overall suma soma summe gesamt totale somme итого сумма 总分 合计"),
    (Meaning::OutOf, "max maximum possible maximo"),
    (
        Meaning::Mark,
        "mark marks grade score points pts result written nota note puntos puntaje calificacion pontos punkte voto cijfer оценка балл баллы 成绩 分数",
    ),
    (Meaning::Partner, "partner teammate with companero parceiro binome"),
    (
        Meaning::Team,
        "team group file upload archive submission equipo grupo groupe gruppe archivo группа",
    ),
    (Meaning::GivenName, "first firstname given forename prenom vorname имя 名"),
    (
        Meaning::FamilyName,
        "last lastname family surname apellido apellidos sobrenome famille nachname cognome фамилия 姓",
    ),
    (
        Meaning::Key,
        "id identifier number email mail address login username user netid matricula matricule matrikelnummer legajo dni correo identificador 学号",
    ),
    (
        Meaning::Name,
        "student students name names who participant alumno alumna estudiante nombre aluno nome etudiant nom studente студент фио 姓名 学生",
    ),
    (Meaning::Ignored, "no nr n"),
];

/// Words that make a column be about what came before the extension.
const EARLIER: &str = "requested request asked applied original old previous timestamp solicitado \
    solicitados solicitada solicitud pedido demande beantragt";

const QUESTION: &str = "q qu question p part problem ex exercise task item pregunta ejercicio \
    questao exercice aufgabe frage domanda esercizio вопрос задача";

const REMARK: &str = "comment comments notes remark remarks feedback comentario comentarios \
    observaciones commentaire kommentar bemerkung комментарий 备注";

fn words(text: &str) -> Vec<String> {
    if names::is_latin(text) { names::ascii_words(text) } else { names::words(text) }
}

/// Whether `text` has one of the words in `list`.
pub fn has_any(text: &str, list: &str) -> bool {
    words(text).iter().any(|word| list.split(' ').any(|known| known == word))
}

/// Whether each word of `text` is one that headers have.
pub fn is_all_known(text: &str) -> bool {
    words(text).iter().all(|word| word.len() < 3 || meaning(word) != Meaning::Unknown)
}

pub fn meaning(heading: &str) -> Meaning {
    let words = words(heading).join(" ");
    let numbered = pattern!(r"^(\D*?) ?(?:\d\d?[a-z]?\b|\b[a-f]$)").captures(&words);
    let first = numbered.map(|found| found[1].to_owned());
    if words == "question" || first.is_some_and(|it| it.is_empty() || has_any(&it, QUESTION)) {
        return if is_remark(&words) { Meaning::Ignored } else { Meaning::Question };
    }
    match &*words {
        "" if !heading.is_empty() && heading != "%" => return Meaning::Ignored,
        "out of" => return Meaning::OutOf,
        "points off" | "marks off" | "extra points" | "extra marks" => return Meaning::Change,
        "assignment" | "assignment name" | "which assignment" | "assessment" | "coursework"
        | "homework" | "hw" | "lab" | "tarea" | "devoir" => return Meaning::Assignment,
        _ => {}
    }
    // In `Mark (max 10)` the maximum only qualifies.
    let named = if maximum(heading).is_some() { words.replace("max", "") } else { words };
    let found = VOCABULARY.iter().find(|(_, list)| has_any(&named, list));
    found.map_or(Meaning::Unknown, |(meaning, _)| *meaning)
}

/// Whether the column has free text.
pub fn is_remark(heading: &str) -> bool {
    has_any(heading, REMARK)
}

/// Whether the column has time zones.
pub fn is_of_zones(heading: &str) -> bool {
    let is_zone = |word: &String| has_any(word, "zone tz timezone zeitzone fuseau huso zona");
    let words = words(heading);
    words.iter().any(is_zone) && words.iter().all(|word| meaning(word) == Meaning::Unknown)
}

/// Whether the column is about a request, or the deadline as it was, and not what was granted.
pub fn is_earlier(heading: &str) -> bool {
    has_any(heading, EARLIER)
        || has_any(heading, "approved granted")
            && has_any(heading, "on date")
            && meaning(heading) == Meaning::Approval
}

/// The 10 of `Mark /10`, `Mark (out of 10)` or `Q1 (10 pts)`.
pub fn maximum(heading: &str) -> Option<Points> {
    let maximum = pattern!(
        r"(?i)(?:/|out of|max\w*[.:]?|sobre|von|sur|[(\[](?:0\s*[-–]\s*)?)\s*(\d+(?:[.,]\d+)?)\s*[a-z.]*[)\]]?$"
    );
    sheet::number(&maximum.captures(heading)?[1])
}

/// Whether the column has the names or numbers of teams, and not of files.
pub fn is_of_groups(heading: &str) -> bool {
    has_any(heading, roster::GROUP)
}

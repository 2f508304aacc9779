//! Moodle's words and dates in four languages.

use jiff::SignedDuration;
use jiff::civil::DateTime;

pub static LANGUAGES: [&Language; 4] = [&ENGLISH, &SPANISH, &GERMAN, &PORTUGUESE];

pub struct Language {
    /// What comes before the number in an identifier.
    participant: &'static str,
    /// What stands for a name in the download, with blind marking.
    pub participant_in_zip: &'static str,

    // The worksheet's headers.
    pub identifier: &'static str,
    pub full_name: &'static str,
    pub address: &'static str,
    pub id_number: &'static str,
    pub status: &'static str,
    pub override_dates: [&'static str; 3],
    pub group: &'static str,
    pub marker: &'static str,
    pub grade: &'static str,
    pub maximum: &'static str,
    pub workflow: &'static str,
    pub changeable: &'static str,
    pub handed_in_at: &'static str,
    pub online_text: &'static str,
    pub graded_at: &'static str,
    pub feedback: &'static str,

    // Its cells.
    pub yes: &'static str,
    pub default_group: &'static str,
    pub submitted: &'static str,
    pub not_submitted: &'static str,
    pub graded: &'static str,
    pub not_marked: &'static str,
    pub extension: &'static str,
    late: &'static str,
    pub decimal_mark: &'static str,
    date_format: &'static str,
    weekdays: &'static str,
    months: &'static str,
}

impl Language {
    pub fn identify(&self, id: u32) -> String {
        format!("{}{id}", self.participant)
    }

    pub fn date(&self, time: DateTime) -> String {
        let word = |words: &'static str, index: i8| words.split(' ').nth(index as usize).unwrap();
        (time.strftime(self.date_format).to_string())
            .replace("{weekday}", word(self.weekdays, time.weekday().to_monday_zero_offset()))
            .replace("{month}", word(self.months, time.month() - 1))
    }

    pub fn late_by(&self, delay: SignedDuration) -> String {
        let (days, hours) = (delay.as_hours() / 24, delay.as_hours() % 24);
        self.late.replace("{days}", &days.to_string()).replace("{hours}", &hours.to_string())
    }
}

static ENGLISH: Language = Language {
    participant: "Participant ",
    participant_in_zip: "Participant",
    identifier: "Identifier",
    full_name: "Full name",
    address: "Email address",
    id_number: "ID number",
    status: "Status",
    override_dates: ["Allow submissions from", "Due date", "Cut-off date"],
    group: "Group",
    marker: "Marker",
    grade: "Grade",
    maximum: "Maximum Grade",
    workflow: "Marking workflow state",
    changeable: "Grade can be changed",
    handed_in_at: "Last modified (submission)",
    online_text: "Online text",
    graded_at: "Last modified (grade)",
    feedback: "Feedback comments",
    yes: "Yes",
    default_group: "Default group",
    submitted: "Submitted for grading",
    not_submitted: "No submission - Assignment is overdue by: 9 days 4 hours",
    graded: "Graded",
    not_marked: "Not marked",
    extension: "Extension granted until",
    late: "{days} days {hours} hours late",
    decimal_mark: ".",
    date_format: "{weekday}, %-d {month} %Y, %-I:%M %p",
    weekdays: "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    months: "January February March April May June July August \
             September October November December",
};

static SPANISH: Language = Language {
    participant: "Participante",
    participant_in_zip: "Participante",
    identifier: "Identificador",
    full_name: "Nombre completo",
    address: "Dirección de correo",
    id_number: "Número de ID",
    status: "Estado",
    override_dates: ["Permitir entregas desde", "Fecha de entrega", "Fecha límite"],
    group: "Grupo",
    marker: "Evaluador",
    grade: "Calificación",
    maximum: "Calificación máxima",
    workflow: "Estado del flujo de trabajo de evaluación",
    changeable: "La calificación puede ser cambiada",
    handed_in_at: "Última modificación (entrega)",
    online_text: "Texto en línea",
    graded_at: "Última modificación (calificación)",
    feedback: "Comentarios de retroalimentación",
    yes: "Sí",
    default_group: "Grupo predeterminado",
    submitted: "Enviado para calificar",
    not_submitted: "Sin entrega - La Tarea está retrasada por: 9 días 4 horas",
    graded: "Calificado",
    not_marked: "Sin calificar",
    extension: "Plazo ampliado hasta",
    late: "{days} días {hours} horas después",
    decimal_mark: ",",
    date_format: "{weekday}, %-d de {month} de %Y, %H:%M",
    weekdays: "lunes martes miércoles jueves viernes sábado domingo",
    months: "enero febrero marzo abril mayo junio julio agosto \
             septiembre octubre noviembre diciembre",
};

static GERMAN: Language = Language {
    participant: "Teilnehmer/in",
    participant_in_zip: "Teilnehmerin",
    identifier: "ID",
    full_name: "Vollständiger Name",
    address: "E-Mail-Adresse",
    id_number: "ID-Nummer",
    status: "Status",
    override_dates: ["Abgabebeginn", "Fälligkeitsdatum", "Letzte Abgabemöglichkeit"],
    group: "Gruppe",
    marker: "Bewerter/in",
    grade: "Bewertung",
    maximum: "Bestwertung",
    workflow: "Status des Bewertungsworkflows",
    changeable: "Bewertung kann geändert werden",
    handed_in_at: "Zuletzt geändert (Abgabe)",
    online_text: "Texteingabe online",
    graded_at: "Zuletzt geändert (Bewertung)",
    feedback: "Feedback als Kommentar",
    yes: "Ja",
    default_group: "Standard-Gruppe",
    submitted: "Zur Bewertung abgegeben",
    not_submitted: "Keine Abgabe - Abgabe überfällig seit: 9 Tage 4 Stunden",
    graded: "Bewertet",
    not_marked: "Unbewertet",
    extension: "Verlängertes Abgabeende bis",
    late: "{days} Tage {hours} Stunden zu spät",
    decimal_mark: ",",
    date_format: "{weekday}, %-d. {month} %Y, %H:%M",
    weekdays: "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    months: "Januar Februar März April Mai Juni Juli August \
             September Oktober November Dezember",
};

/// As in Brazil, where the months are cut short.
static PORTUGUESE: Language = Language {
    participant: "Participante ",
    participant_in_zip: "Participante",
    identifier: "Identificador",
    full_name: "Nome completo",
    address: "Endereço de email",
    id_number: "Número de identificação",
    status: "Status",
    override_dates: ["Permite envios a partir de", "Data de entrega", "Data limite"],
    group: "Grupo",
    marker: "Avaliador",
    grade: "Nota",
    maximum: "Nota máxima",
    workflow: "Estado do fluxo de avaliação",
    changeable: "Nota pode ser alterada",
    handed_in_at: "Última modificação (envio)",
    online_text: "Texto online",
    graded_at: "Última modificação (nota)",
    feedback: "Comentários de feedback",
    yes: "Sim",
    default_group: "Grupo padrão",
    submitted: "Enviado para avaliação",
    not_submitted: "Nenhum envio - A tarefa está atrasada há: 9 dias 4 horas",
    graded: "Avaliado",
    not_marked: "Não avaliado",
    extension: "Prorrogação concedida até",
    late: "{days} dias {hours} horas atrasado",
    decimal_mark: ",",
    date_format: "{weekday}, %-d {month} %Y, %H:%M",
    weekdays: "segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo",
    months: "jan. fev. mar. abr. mai. jun. jul. ago. set. out. nov. dez.",
};

//! Times as platforms, spreadsheets and people write them, and how late one is.

mod calendar;
mod clock;
mod moment;

pub use calendar::Order;
pub use moment::Time;

#[cfg(test)]
mod tests {
    use super::*;

    fn time(text: &str) -> Time {
        Time::parse(text, Order::Unknown).unwrap()
    }

    #[test]
    fn one_time_in_many_spellings() {
        for text in [
            "2026-03-31T17:05",
            "2026/03/31 17:05",
            "31/03/2026 17:05",
            "3/31/26 5:05 PM",
            "31.03.2026 17:05",
            "Tuesday, 31 March 2026, 5:05 PM",
            "Tuesday, March 31, 2026, 5:05\u{202f}PM",
            "martes, 31 de marzo de 2026, 17:05",
            "mardi 31 mars 2026, 17h05",
            "Dienstag, 31. März 2026, 17:05",
            "terça-feira, 31 mar. 2026, 17:05",
            "mar, 31 mar 2026, 5:05 p. m.",
            "dinsdag, 31 maart 2026, 17:05",
            "вторник, 31 марта 2026, 17:05",
            "wtorek, 31 marca 2026, 17:05",
            "tiistaina 31. maaliskuuta 2026, 17.05",
            "2026. március 31., kedd, 17:05",
            "31 Mart 2026, Salı, 5:05 PM",
            "2026年03月31日 星期二 下午5:05",
            "2026年 3月 31日(火曜日) 17:05",
            "March 31st, 2026 at 5:05pm",
            "Tue 31/03/2026 17:05",
        ] {
            assert_eq!(time(text).to_string(), "2026-03-31 17:05", "{text}");
        }
        assert_eq!(time("2026-03-31 12:05 AM").to_string(), "2026-03-31 00:05");
        assert_eq!(time("31 Oct 2026 5pm").to_string(), "2026-10-31 17:00");
        assert_eq!(time("poniedziałek, 30 listopada 2026").to_string(), "2026-11-30");
        assert_eq!(time("petak, 30. listopada 2026.").to_string(), "2026-10-30");
    }

    #[test]
    fn nothing_is_guessed() {
        for text in [
            "01/02/2026",
            "2026-02-30",
            "2026-03-31 25:00",
            "2026-03-31 17:05 CET",
            "2026-03-31 17:05 ET",
            "2026-03-31 17:05 Mars/Olympus",
            "2026-03-31 noon",
            "30 listopada 2026",
            "31 March",
            "46112",
            "-",
            "",
        ] {
            assert!(Time::parse(text, Order::Unknown).is_err(), "{text}");
        }
        assert!(Time::order_of(["01/02/2026", "13/02/2026"]) == Order::DayFirst);
        assert!(Time::order_of(["02/13/2026", "13/02/2026", "14/02/2026"]) == Order::Unknown);
        assert!(time("2026-03-31T17:05Z").days_late(&time("2026-03-31")).is_err());
        assert!(time("2026-03-31").days_late(&time("2026-03-31 17:00")).is_err());
    }

    #[test]
    fn each_day_that_is_begun_counts() {
        for (submitted, deadline, days) in [
            ("2026-03-31 23:59:59", "2026-03-31", 0),
            ("2026-03-31 23:59:59", "2026-03-31 23:59", 0),
            ("2026-04-01 00:00", "2026-03-31 23:59", 1),
            ("2026-04-01 23:59", "2026-03-31 23:59", 1),
            ("2026-04-02 00:00", "2026-03-31 23:59", 2),
            ("2026-04-01T02:00:00.5Z", "2026-03-31 23:59 -03:00", 0),
            ("2026-04-01T03:00:00Z", "2026-03-31 23:59 -03:00", 1),
            ("2026-03-31 23:00", "2026-03-31 23:59 -03:00", 0),
            // Madrid's 29 March has 23 hours, and its 25 October 25.
            ("2026-03-29T21:59Z", "2026-03-28 23:59 Europe/Madrid", 1),
            ("2026-03-29T22:00Z", "2026-03-28 23:59 Europe/Madrid", 2),
            ("2026-10-25T22:59Z", "2026-10-24 Europe/Madrid", 1),
            ("2026-10-25T23:00Z", "2026-10-24 Europe/Madrid", 2),
        ] {
            assert_eq!(
                time(submitted).days_late(&time(deadline)),
                Ok(days),
                "{submitted} {deadline}"
            );
        }
    }

    #[test]
    fn days_go_by_the_clock_and_hours_do_not() {
        let deadline = time("2026-10-24 23:59 Europe/Madrid");
        assert_eq!(deadline.after_days(1).to_string(), "2026-10-25 23:59 Europe/Madrid");
        assert_eq!(deadline.after_minutes(24 * 60).to_string(), "2026-10-25 22:59 Europe/Madrid");
        assert_eq!(time("2026-10-24").after_minutes(90).to_string(), "2026-10-25 01:29");
    }

    #[test]
    fn a_time_is_read_back_as_it_is_shown() {
        for text in ["2026-03-31 Asia/Tokyo", "2026-03-31 17:05:09 +05:30", "2026-03-31T17:05Z"] {
            assert_eq!(time(&time(text).to_string()), time(text));
        }
    }
}

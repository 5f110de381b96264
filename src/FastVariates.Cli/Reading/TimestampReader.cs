using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Reads a column of timestamps as the gaps between them.</summary>
internal sealed class TimestampReader(ReadOptions options) : CellReader(options)
{
    // Moments are kept as ticks after the first one, which a double holds exactly for 28 years. The order of day and month
    // may be settled only by a late row, so both readings are kept: Read returns the one with the day first, and this buffer
    // has the other.
    private readonly ValueBuffer _monthFirst = new(options.MostValues);
    private DateOrder? _order = options.Dates;
    private (int Line, string Text, Timestamp Moment)? _first;
    private (int Line, string Text)? _unclear;
    private bool _hasTimes;

    public override double[] Finish(double[] values, List<string?> notes)
    {
        base.Finish(values, notes);
        double[] monthFirst = _monthFirst.ToArray();
        if (_order is null && _unclear is var (line, text) && !Gaps.Of([.. values]).SequenceEqual(Gaps.Of([.. monthFirst])))
        {
            throw new InvalidDataException(
                $"Line {line} has {SafeText.Quote(text)}, which could start with the day or the month; " +
                "say --dates dmy or --dates mdy.");
        }

        values = _order == DateOrder.Mdy ? monthFirst : values;
        notes.Add(_order is null ? null : $"The dates start with the {(_order == DateOrder.Dmy ? "day" : "month")}.");
        if (_first is { Moment.HasDate: false })
        {
            notes.Add(PassMidnights(values));
        }

        Unit unit = Options.Unit is null or Unit.None ? (_hasTimes ? Unit.Seconds : Unit.Days) : Unit.Of(Options.Unit);
        unit = unit.Name == "m" ? Unit.Of("min") : unit;
        double ticksEach = TimeSpan.TicksPerSecond * unit.Convert(1, Unit.Seconds)
            ?? throw new InvalidDataException($"Gaps of time cannot be converted to {unit.Shown}; correct --unit.");
        return Array.ConvertAll(Gaps.Between(values, $"timestamps, in {unit.Name}", notes), gap => gap / ticksEach);
    }

    protected override double Read(ReadOnlySpan<char> cell, ReadOnlySpan<char> unit, int line)
    {
        string text = cell.ToString();
        Timestamp moment = Timestamp.Parse(text) ?? throw Refusal("which is not a date or a time; correct it, or empty it");
        (int firstLine, string firstText, Timestamp first) = _first ??= (line, text, moment);
        if (moment.HasDate != first.HasDate || moment.HasZone != first.HasZone)
        {
            throw Refusal(
                $"but line {firstLine} has {SafeText.Quote(firstText)}; " +
                $"give every row a {(moment.HasDate != first.HasDate ? "date" : "time zone")}, or none");
        }

        _order ??= moment.DayFirst is null ? DateOrder.Mdy : moment.MonthFirst is null ? DateOrder.Dmy : null;
        if ((_order == DateOrder.Mdy ? moment.MonthFirst : moment.DayFirst) is null)
        {
            throw Refusal($"but the dates start with the {(_order == DateOrder.Dmy ? "day" : "month")}; correct it");
        }

        _unclear ??= moment.DayFirst != moment.MonthFirst ? (line, text) : null;
        _hasTimes |= text.Contains(':');
        long origin = first.DayFirst ?? first.MonthFirst ?? 0;
        _monthFirst.Add(moment.MonthFirst - origin ?? 0);
        return moment.DayFirst - origin ?? 0;

        InvalidDataException Refusal(string fault) => new($"Line {line} has {SafeText.Quote(text)}, {fault}.");
    }

    /// <summary>A time of day that falls back by more than half a day belongs to the next day.</summary>
    private static string? PassMidnights(double[] ticks)
    {
        int days = 0;
        for (int i = 1; i < ticks.Length; i++)
        {
            days += ticks[i] + ((days + 0.5) * TimeSpan.TicksPerDay) < ticks[i - 1] ? 1 : 0;
            ticks[i] += (double)days * TimeSpan.TicksPerDay;
        }

        return days == 0 ? null : $"The times of day are taken to pass midnight {Tally.Plural(days, "time")}.";
    }
}

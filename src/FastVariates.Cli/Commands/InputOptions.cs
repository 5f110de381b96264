using System.CommandLine;
using FastVariates.Cli.Reading;

namespace FastVariates.Cli.Commands;

/// <summary>The options that say how to read a file of values, alike in every command that reads one.</summary>
/// <param name="markPrefix">
/// The prefix of the delimiter and decimal options. <c>sample</c> needs a longer one, since its output has the plain names.
/// </param>
internal sealed class InputOptions(string markPrefix = "--")
{
    private readonly Option<string?> _column =
        Options.Text("--column", "NAME", "The column, by its header or its number from 1; all reads every cell.");

    private readonly Option<string?> _counts =
        Options.Text("--counts", "NAME", "In a frequency table, the column that says how often each value occurs.");

    private readonly Option<string?> _sheet =
        Options.Text("--sheet", "NAME", "The sheet of a workbook. Default: the one with numbers.");

    private readonly Option<char?> _delimiter =
        Options.Delimiter($"{markPrefix}delimiter", "What separates the file's columns. Default: detected.");

    private readonly Option<char?> _decimalMark =
        Options.DecimalMark($"{markPrefix}decimal", "The file's decimal mark. Default: detected.");

    private readonly Option<Int128?> _skipLines =
        Options.Whole("--skip-lines", "N", "Lines to pass over before the header. Default: detected.", 0, 10_000);

    private readonly Option<string?> _missing =
        Options.Text("--missing", "MARK", "What stands for a missing value, besides NA, NaN and their like.");

    private readonly Option<string?> _unit =
        Options.Text("--unit", "UNIT", "Convert the values to this unit, such as min or kg; none ignores their units.");

    private readonly Option<TimesMeaning?> _times =
        Options.Choice<TimesMeaning>("--times", "Take the times as they are, or the gaps between them. Default: detected.");

    private readonly Option<DateOrder?> _dates =
        Options.Choice<DateOrder>("--dates", "Whether 01/02/2024 starts with the day or the month. Default: detected.");

    private readonly Option<bool> _keepTotals =
        new("--keep-totals") { Description = "Read rows that look like totals and means as values." };

    public Option[] All =>
        [_column, _counts, _sheet, _delimiter, _decimalMark, _skipLines, _missing, _unit, _times, _dates, _keepTotals];

    /// <summary>The argument of a command that reads standard input unless it is given a file.</summary>
    public static Argument<string?> FileArgument() => new("FILE")
    {
        Description = "Text, CSV, TSV, .xlsx or .npy. Without it, or with -, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    /// <summary>Sets the action of a command that holds all its values in memory, and explains a lack of memory.</summary>
    public static void SetAction(Command command, Func<ParseResult, int> run) => command.SetAction(call =>
    {
        try
        {
            return run(call);
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            throw new InvalidOperationException(
                $"There is not enough memory for this many values; {command.Name} a part of them.");
        }
    });

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    public ReadOptions Read(ParseResult call) => new(
        call.GetValue(_column)?.Trim(),
        call.GetValue(_delimiter),
        call.GetValue(_decimalMark),
        (int)(call.GetValue(_skipLines) ?? 0))
    {
        Counts = call.GetValue(_counts)?.Trim(),
        Sheet = call.GetValue(_sheet),
        Missing = call.GetValue(_missing)?.Trim(),
        Unit = call.GetValue(_unit)?.Trim(),
        Times = call.GetValue(_times),
        Dates = call.GetValue(_dates),
        KeepsTotals = call.GetValue(_keepTotals),
    };
}

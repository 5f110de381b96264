namespace FastVariates.Text;

/// <summary>
/// Reads the grammar of distribution text in one pass, knowing nothing of any distribution:
/// <code>
/// value    = number | "[" [value {"," value}] "]" | name ["(" [argument {"," argument}] ")"]
/// argument = [name "="] value
/// </code>
/// </summary>
internal sealed class SyntaxParser
{
    /// <summary>The most characters in a text: room for 400,000 weights at full precision.</summary>
    public const int MaxLength = 10_000_000;

    /// <summary>The most brackets and parentheses open at once.</summary>
    public const int MaxDepth = 64;

    private readonly SourceText _source;
    private readonly string _text;
    private int _position;
    private int _depth;

    private SyntaxParser(SourceText source) => (_source, _text) = (source, source.Text);

    private char Current => _position < _text.Length ? _text[_position] : '\0';

    public static Syntax Parse(SourceText source)
    {
        if (source.Text.Length > MaxLength)
        {
            throw new FormatException(
                $"The distribution text has {source.Text.Length} characters, and the limit is {MaxLength}.");
        }

        if (string.IsNullOrWhiteSpace(source.Text))
        {
            throw new FormatException("The distribution text is empty; write one such as 'normal(0, 1)'.");
        }

        var parser = new SyntaxParser(source);
        Syntax value = parser.ReadValue();
        parser.SkipSpaces();
        return parser._position == source.Text.Length ? value : throw parser.Expected("nothing more");
    }

    private Syntax ReadValue()
    {
        SkipSpaces();
        int start = _position;
        if (Current == '[')
        {
            List<Syntax> items = ReadSequence(']', ReadValue);
            return new ListSyntax(start, _position, items);
        }

        if (char.IsAsciiDigit(Current) || Current is '+' or '-' or '.')
        {
            return ReadNumber();
        }

        return char.IsAsciiLetter(Current) ? ReadName() : throw Expected("a number, a name or a list");
    }

    private NumberSyntax ReadNumber()
    {
        // Letters are taken too, so that "1x" is reported whole and "-inf" is one token.
        int start = _position;
        while (char.IsAsciiLetterOrDigit(Current) || Current is '+' or '-' or '.' or '_')
        {
            _position++;
        }

        ReadOnlySpan<char> token = _text.AsSpan(start, _position - start);
        return Numbers.TryParseReal(token, out double value)
            ? new NumberSyntax(start, _position, value)
            : throw _source.Error(
                start, $"{SourceText.Quote(token)} is {(double.IsInfinity(value) ? "too large" : "not a number")}");
    }

    private Syntax ReadName()
    {
        int start = _position;
        while (char.IsAsciiLetterOrDigit(Current) || Current is '-' or '_' || char.IsWhiteSpace(Current))
        {
            _position++;
        }

        string name = _text.AsSpan(start, _position - start).TrimEnd().ToString();
        if (Current == '(')
        {
            List<ArgumentSyntax> arguments = ReadSequence(')', ReadArgument);
            return new NameSyntax(start, _position, name, arguments);
        }

        return Numbers.TryParseReal(name, out double value)
            ? new NumberSyntax(start, start + name.Length, value)
            : new NameSyntax(start, start + name.Length, name, null);
    }

    private ArgumentSyntax ReadArgument()
    {
        Syntax first = ReadValue();
        return first is NameSyntax { Arguments: null } name && Take('=')
            ? new ArgumentSyntax(first.Start, name.Name, ReadValue())
            : new ArgumentSyntax(first.Start, null, first);
    }

    private List<T> ReadSequence<T>(char close, Func<T> readItem)
    {
        if (++_depth > MaxDepth)
        {
            throw _source.Error(_position, $"Brackets nest deeper than the limit of {MaxDepth}");
        }

        _position++;
        List<T> items = [];
        while (!Take(close))
        {
            if (items.Count > 0 && !Take(','))
            {
                throw Expected($"',' or '{close}'");
            }

            items.Add(readItem());
        }

        _depth--;
        return items;
    }

    private bool Take(char symbol)
    {
        SkipSpaces();
        bool found = Current == symbol;
        _position += found ? 1 : 0;
        return found;
    }

    private void SkipSpaces()
    {
        while (char.IsWhiteSpace(Current))
        {
            _position++;
        }
    }

    private FormatException Expected(string what)
    {
        // Characters beyond ASCII are named by code: a pasted minus sign looks just like a hyphen.
        string found = _position == _text.Length ? ""
            : Current is > ' ' and <= '~' ? $" but found '{Current}'"
            : $" but found U+{(int)Current:X4}";
        return _source.Error(_position, $"Expected {what}{found}");
    }
}

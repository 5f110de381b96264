using FastVariates.Cli.Reading;
using static FastVariates.Cli.Tests.Reading.TestFiles;

namespace FastVariates.Cli.Tests.Reading;

/// <summary>Values that are not bare numbers, and the choice among columns of them.</summary>
public class NotationTests
{
    [Theory]
    [InlineData("$4.50|$1,200.00|-$0.25", "4.5 1200 -0.25", "in '$'")]
    [InlineData("4,50 €|1.200,00 €|0", "4.5 1200 0", "in '€'")]
    [InlineData("$1,200|$987|($3)", "1200 987 -3", "'($3)' as negative")]
    [InlineData("CHF 4.50|CHF 1'200.00|CHF 3.00-", "4.5 1200 -3", "in 'CHF'")]
    [InlineData("4.5%|12 %|0.25%", "4.5 12 0.25", "in percent")]
    [InlineData("4.5 min|12 mins|1 minute", "4.5 12 1", "in minutes")]
    [InlineData("4.5kg|12kg|1kg", "4.5 12 1", "in kg")]
    [InlineData("4 1/2|12|3/4|2¼", "4.5 12 0.75 2.25", "fractions such as '4 1/2'")]
    [InlineData("0:04:30|26:00:00|00:00:01.5", "270 93600 1.5", "in seconds")]
    [InlineData("4:30|12:00|1:00:01", "270 720 3601", "'4:30' as minutes and seconds")]
    [InlineData("1 days 00:00:01|0 days 00:02:00|1.00:00:03", "86401 120 86403", "as durations")]
    [InlineData("1h 2m|45s|PT2M3S", "3720 45 123", "as durations")]
    [InlineData("NA|4|NaN|n/a|5|#N/A|-|6", "4 5 6", "5 missing values ('NA', 'NaN', 'n/a', '#N/A')")]
    [InlineData("#DIV/0!|4|<NA>|5|#¡VALOR!|6", "4 5 6", "3 missing values")]
    [InlineData("2023-12-31 23:59:00|2024-01-01 00:00:30|2024-01-01T00:01", "90 30", "timestamps, in seconds")]
    [InlineData("2024-03-31T01:59:00+01:00|2024-03-31T03:01:00+02:00|2024-03-31T01:05:00Z", "120 240", "2 gaps")]
    [InlineData("2024-05-09|2024-05-02|2024-05-01", "1 7", "in days, after putting them in order")]
    [InlineData("01/02/2024|13/02/2024|01/03/2024", "12 17", "start with the day")]
    [InlineData("1/2/2024 9:00 AM|1/2/2024 1:00 PM|1/13/2024 1:00 PM", "14400 950400", "start with the month")]
    [InlineData("01/02/2024 08:00|01/02/2024 08:01|01/02/2024 08:03", "60 120", "2 gaps")]
    [InlineData("01.02.2024|01.03.2024|02.03.2024", "29 1", "2 gaps")]
    [InlineData("12/30/99|12/31/99|01/03/00", "1 3", "start with the month")]
    [InlineData("May 1, 2024|3 May 2024|07-May-2024", "2 4", "2 gaps")]
    [InlineData("11:58 PM|11:59 PM|12:01 AM", "60 120", "pass midnight 1 time")]
    public void A_column_is_read_alone_and_in_a_table_and_says_how(string cells, string values, string note)
    {
        string[] all = cells.Split('|');
        LoadedColumn[] readings =
        [
            Read(string.Join('\n', all)),
            Read(string.Join('\n', ["wait time", .. all])),
            Read(string.Join('\n', ["site,x", .. all.Select(cell => $"north,\"{cell}\"")])),
            Read(string.Join('\n', ["id\tx", .. all.Select((cell, i) => $"{i + 1}\t{cell}")]), new ReadOptions("x")),
        ];
        Assert.All(readings, column =>
        {
            Assert.Equal(values, string.Join(' ', column.Values));
            Assert.Contains(note, string.Join(' ', column.Notes));
        });
    }

    [Theory]
    [InlineData("id,x\n7,$4.50\n8,$1.25\n9,$3.00\n", "('id', 'x'); choose one with --column")]
    [InlineData("id,x\n731,4.5%\n208,1%\n455,3%\n", "--column")]
    [InlineData("id,x\n7,0:04:30\n8,0:01:00\n9,0:03:10\n", "--column")]
    [InlineData("id,x\n7,4 Stück\n8,1 Stück\n9,3 Stück\n", "--column")]
    [InlineData("id,x\n7,2024-05-01\n8,2024-05-02\n9,2024-05-09\n", "--column")]
    [InlineData("id,x\n7,<5\n8,5-9\n9,>9\n", "--column")]
    [InlineData("calls,days\n0,12\n1,41\n2,12\n", "--counts")]
    [InlineData("4.5 h\n12 min\n3 h\n", "Line 2 has '12 min', but line 1 has '4.5 h'; the units differ")]
    [InlineData("x,unit\n4.5,h\n12,min\n3,h\n", "--unit minutes")]
    [InlineData("x\n$4\n€5\n$6\n", "--unit none")]
    [InlineData("x\n4\n5\n6%\n", "--unit percent if the bare numbers")]
    [InlineData("x\n8:00:10\n8:01:00\n8:04:30\n8:05:00\n8:09:00\n", "--times gaps")]
    [InlineData("x\n01/02/2024\n02/02/2024\n04/02/2024\n", "--dates dmy or --dates mdy")]
    [InlineData("x\n13/02/2024\n02/14/2024\n", "Line 3 has '02/14/2024', but the dates start with the day")]
    [InlineData("x\n2024-05-01 08:00Z\n2024-05-01 09:00\n", "time zone")]
    [InlineData("x\n2024-05-01\n2024-05-02\n2024-02-30\n", "Line 4 has '2024-02-30', which is not a date")]
    [InlineData("1.5 2.5 3.5\n4.5 5.5 6.5\n7.5\n", "--column all")]
    [InlineData("x\n4\n5\nfehlt\n6\n", "--missing")]
    [InlineData("x\nNA\nNA\n", "no values. Skipped 2 missing values")]
    public void What_is_in_doubt_is_asked(string text, string question) => Assert.Contains(question, Refusal(text));

    [Fact]
    public void The_options_give_the_answers()
    {
        Assert.Equal([270, 12, 180], Read("4.5 h\n12 min\n3 h\n", new ReadOptions { Unit = "min" }).Values);
        Assert.Equal([4.5, 0.2], Read("x,unit\n4.5,h\n12,min\n", new ReadOptions { Unit = "hours" }).Values);
        Assert.Equal([4, 5], Read("x\n$4\n€5\n", new ReadOptions { Unit = "none" }).Values);
        Assert.Contains("cannot be converted to kg", Refusal("4 h\n5 h\n", new ReadOptions { Unit = "kg" }));
        Assert.Equal([4, 6], Read("x\n4\n-999\n6\n", new ReadOptions { Missing = "-999" }).Values);
        Assert.Equal([1.5, 2.5, 3.5, 4.5, 5.5], Read("1.5 2.5\n3.5 4.5\n5.5\n", new ReadOptions("all")).Values);

        const string Clock = "8:00\n8:01\n8:04\n8:05\n8:09\n", Dates = "01/02/2024\n02/02/2024\n";
        Assert.Equal([1, 3, 1, 4], Read(Clock, new ReadOptions { Times = TimesMeaning.Gaps, Unit = "min" }).Values);
        Assert.Equal([480, 481, 484, 485, 489], Read(Clock, new ReadOptions { Times = TimesMeaning.Durations }).Values);
        Assert.Equal([5, 2], Read("100\n105\n107\n", new ReadOptions { Times = TimesMeaning.Gaps }).Values);
        Assert.Equal([1], Read(Dates, new ReadOptions { Dates = DateOrder.Dmy }).Values);
        Assert.Equal([31], Read(Dates, new ReadOptions { Dates = DateOrder.Mdy }).Values);
    }

    [Theory]
    [InlineData("day,x\n2024-05-01,4\n2024-05-02,9\n2024-05-03,2\n", "'day'")]
    [InlineData("at,x\n08:00:00,4\n08:05:00,9\n08:10:00,2\n", "'at'")]
    [InlineData("2024-05-01 08:00:00,4\n2024-05-01 08:05:00,9\n2024-05-01 08:10:00,2\n", "column 1")]
    [InlineData("2024-05-01 08:00:00 4\n2024-05-01 08:05:00 9\n2024-05-01 08:10:00 2\n", "columns 1, 2")]
    [InlineData("x,share\n4.0,5%\n9.0,7%\n2.0,1%\n", "'share'")]
    [InlineData("seat,x\n12A,4\n3C,9\n7F,2\n", "'seat'")]
    [InlineData("4 m\n9 f\n2 m\n", "column 2")]
    [InlineData("4 3/14\n9 3/15\n2 4/1\n", "column 2")]
    public void The_one_column_of_numbers_is_read_and_the_others_are_named(string text, string other)
    {
        LoadedColumn column = Read(text);
        Assert.Equal([4, 9, 2], column.Values);
        Assert.EndsWith($"{other}.", Assert.Single(column.Notes));
    }

    [Fact]
    public void Three_decimals_that_could_be_thousands_are_pointed_out()
    {
        LoadedColumn column = Read("a;x\nb;412.500\nc;398.125\n", new ReadOptions("x"));
        Assert.Equal([412.5, 398.125], column.Values);
        Assert.Equal(
            ["Read '412.500' with a decimal point; if its mark groups thousands, say --decimal comma."], column.Notes);
        Assert.Empty(Read("a;x\nb;412.500\nc;0.125\n", new ReadOptions("x")).Notes);
    }

    [Fact]
    public void A_frequency_table_repeats_its_values()
    {
        var options = new ReadOptions { Counts = "n" };
        LoadedColumn column = Read("x,n\n0,2\n1,0\n2.5,1\nNA,4\n3,\"1,000\"\nInsgesamt,1007\n", options);
        Assert.Equal([0, 0, 2.5, .. Enumerable.Repeat(3.0, 1000)], column.Values);
        Assert.True(column.IsCounted);
        Assert.Contains("Left out a count of 4 in rows that have no value.", column.Notes);
        Assert.Contains("Skipped 1 summary row, on line 7.", column.Notes);

        Assert.Contains("Line 3 has the count '2.5'", Refusal("x,n\n0,2\n1,2.5\n", options));
        Assert.Contains("Line 3 has the count '-1'", Refusal("x,n\n0,2\n1,-1\n", options));
        Assert.Contains("Line 4 has '2+', which is not one value", Refusal("x,n\n0,2\n1,3\n2+,5\n", options));
        Assert.Contains("limit", Refusal("x,n\n0,2\n1,1e18\n", options));
        Assert.Contains("the column of the values", Refusal("x,n\n0,2\n1,3\n", options with { Column = "n" }));
    }
}

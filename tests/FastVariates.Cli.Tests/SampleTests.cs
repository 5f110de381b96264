using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using static FastVariates.Cli.Tests.ToolRunner;

namespace FastVariates.Cli.Tests;

public class SampleTests
{
    [Theory]
    [InlineData("1")]
    [InlineData("5")]
    public void Text_and_raw_hold_the_library_s_values_on_any_number_of_threads(string threads)
    {
        var normal = new NormalDistribution(3, 2);
        (double[] doubles, float[] floats) = (new double[200_001], new float[200_001]);
        new RandomStream(42, 7) { Position = 1_000_000_000_001 }.Fill(doubles, normal);
        new RandomStream(42, 7) { Position = 1_000_000_000_001 }.Fill(floats, normal);
        string[] call =
        [
            "sample", "normal(3, 2)", "--count", "200_001", "--seed", "42", "--stream", "7",
            "--skip", "1.000000000001e12", "--threads", threads,
        ];

        Assert.Equal(
            doubles, Run(call).Succeeded().Lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture)));
        Assert.Equal(
            floats,
            Run([.. call, "--dtype", "f32"]).Lines.Select(line => float.Parse(line, CultureInfo.InvariantCulture)));
        Assert.Equal(doubles, MemoryMarshal.Cast<byte, double>(Run([.. call, "--format", "raw"]).Bytes).ToArray());
        Assert.Equal(
            floats, MemoryMarshal.Cast<byte, float>(Run([.. call, "--format=RAW", "--dtype=f32"]).Bytes).ToArray());
    }

    [Fact]
    public void The_edition_chooses_the_library_s_values_and_an_unknown_one_is_refused()
    {
        int[] values = new int[1000];
        new RandomStream(42) { Edition = 2 }.Fill(values, new PoissonDistribution(4));
        string[] call = ["sample", "poisson(4)", "--count", "1000", "--seed", "42", "--edition"];
        Assert.Equal(values, Run([.. call, "2"]).Succeeded().Lines.Select(line => int.Parse(line, CultureInfo.InvariantCulture)));
        Assert.EndsWith("seed 42, stream 0, edition 2", Run([.. call, "2", "--summary"]).Succeeded().Lines[0]);
        Assert.Contains("--edition must be a whole number from 1 to 2, not '3'", Run([.. call, "3"]).Error);
    }

    [Theory]
    [InlineData("a.txt", "3\n3\n")]
    [InlineData("a", "3\n3\n")]
    [InlineData("a.CSV", "value\n3\n3\n")]
    [InlineData("a.tsv", "value\n3\n3\n")]
    [InlineData("a.bin", "\0\0@@\0\0@@")]
    [InlineData("a.npy", "\u0093NUMPY\u0001\0v\0{'descr': '<f4', 'fortran_order': False, 'shape': (2,), }"
        + "                                                            \n\0\0@@\0\0@@")]
    public void The_extension_decides_the_format(string name, string expected)
    {
        using var scratch = new ScratchDirectory();
        Assert.Empty(
            Run("sample", "normal(3, 0)", "--count", "2", "--dtype", "f32", "--output", scratch[name]).Succeeded().Bytes);
        Assert.Equal(expected, File.ReadAllText(scratch[name], Encoding.Latin1));
        Assert.Equal([name], scratch.Names);
    }

    [Fact]
    public void A_chosen_seed_is_told_and_repeats_the_run()
    {
        ToolResult first = Run("sample", "uniform", "--count", "3", "--stream", "2").Succeeded();
        ToolResult again =
            Run("sample", "uniform", "--count", "3", "--stream", "2", "--seed", first.Error.Trim().Split(' ')[^1]);

        Assert.Equal(first.Output, again.Output);
        Assert.Empty(again.Error);
        Assert.NotEqual(first.Output, Run("sample", "uniform", "--count", "3", "--stream", "2").Output);
    }

    [Fact]
    public void A_count_of_zero_writes_only_a_header() =>
        Assert.Equal("value\n", Run("sample", "normal", "--count", "0", "--format", "csv").Succeeded().Output);

    [Theory]
    [InlineData("", "A command is missing")]
    [InlineData("smaple", "did you mean 'sample'?")]
    [InlineData("sample --count 1", "SPEC")]
    [InlineData("sample normal", "--count is missing")]
    [InlineData("sample normal --count", "--count")]
    [InlineData("sample normal --cuont 1", "did you mean '--count'?")]
    [InlineData("sample --sumary normal --count 1", "did you mean '--summary'?")]
    [InlineData("sample normal uniform --count 1", "Unexpected argument 'uniform'")]
    [InlineData("sample normal --count 1 --count 2", "--count")]
    [InlineData("sample nromal --count 1", "did you mean 'normal'?")]
    [InlineData("sample uniform(-2, -1) --count 1", "put the distribution in quotes")]
    [InlineData("sample normal(0,-1) --count 1", "In 'normal(0,-1)', 'sd' must be")]
    [InlineData("sample normal --count -1", "--count must be a whole number from 0")]
    [InlineData("sample normal --count 1.5", "not '1.5'")]
    [InlineData("sample normal --count 1e19", "not '1e19'")]
    [InlineData("sample normal --count 1 --threads 0", "--threads must be")]
    [InlineData("sample normal --count 1 --seed 18446744073709551616", "--seed must be")]
    [InlineData("sample normal --count 2 --skip 9223372036854775806", "overflow")]
    [InlineData("sample normal --count 1 --dtype i32", "use f64 or f32")]
    [InlineData("sample normal --count 1 --format 2", "text, csv, tsv, npy or raw")]
    [InlineData("sample normal --count 0 --summary", "at least 1")]
    [InlineData("sample normal --count 1 --summary --format npy", "needs an --output")]
    [InlineData("sample normal --count 1 --output .", "is a directory")]
    [InlineData("sample normal --count 1 --output no/such/a.txt", "its directory does not exist")]
    [InlineData("sample normal --count 1 --output --summary", "needs a file name")]
    [InlineData("sample normal(1e300) --count 1 --seed 1 --dtype f32 --format npy", "float")]
    [InlineData("bits --count many", "not 'many'")]
    public void A_bad_call_gets_one_sentence(string call, string cause)
    {
        ToolResult result = Run(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        result.Refused(cause);
        Assert.DoesNotContain("(Parameter", result.Error);
    }
}

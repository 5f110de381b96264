using System.Text;
using System.Text.Json.Nodes;
using static FastVariates.Cli.Tests.ToolRunner;

namespace FastVariates.Cli.Tests;

public sealed class FitTests
{
    private static readonly byte[] Waits = Run("sample", "gamma(3, 2)", "--count", "200", "--seed", "1").Bytes;

    [Fact]
    public void The_json_ranks_fits_whose_text_sample_takes()
    {
        ToolResult result =
            RunWithInput(Waits, "fit", "--json", "--family", "normal", "--family", "gamma,poisson").Succeeded();

        JsonNode json = JsonNode.Parse(result.Output)!, best = json["fits"]![0]!;
        Assert.Equal("version count fits skipped notes", Fields(json));
        Assert.Equal("family distribution parameters logLikelihood aic pValue", Fields(best));
        Assert.Equal("name value standardError", Fields(best["parameters"]![0]!));
        Assert.Equal(["gamma", "normal"], json["fits"]!.AsArray().Select(fit => (string)fit!["family"]!));
        Assert.Equal("poisson", (string)json["skipped"]![0]!["family"]!);
        Assert.Equal(3, Run("sample", (string)best["distribution"]!, "--count", "3", "--seed", "1").Succeeded().Lines.Length);
    }

    [Fact]
    public void The_table_ends_with_a_command_and_says_what_was_left_out()
    {
        ToolResult result = RunWithInput(Waits, "fit", "--family", "gamma,beta").Succeeded();

        Assert.Contains("Left out beta: some values are above 1.", result.Lines);
        Assert.StartsWith("Best fit: gamma.", result.Lines[^2]);
        Assert.StartsWith("fastvariates sample \"gamma(shape=", result.Lines[^1]);

        // The command works as it is printed, and draws as many values as were fitted.
        string[] parts = result.Lines[^1].Split('"', StringSplitOptions.TrimEntries);
        ToolResult drawn = Run(["sample", parts[1], .. parts[2].Split(' ')]).Succeeded();
        Assert.StartsWith($"{drawn.Lines.Length:N0} values from", result.Lines[0]);
    }

    [Fact]
    public void When_every_family_is_rejected_the_exit_code_is_1()
    {
        ToolResult result = RunWithInput(Waits, "fit", "--family", "exponential,uniform");

        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("None fits.", result.Lines[^1]);
    }

    [Fact]
    public void A_location_is_fitted_only_on_request()
    {
        string Text(params string[] more) => RunWithInput(Waits, ["fit", "--json", "--family", "exponential", .. more]).Output;

        Assert.Contains("location=0)", Text());
        Assert.DoesNotContain("location=0)", Text("--fit-location"));
    }

    [Fact]
    public void A_frequency_table_gives_the_fit_of_its_values()
    {
        string[] args = ["fit", "--json", "--family", "poisson"];

        ToolResult counted =
            RunWithInput("goals,games\n0,3\n1,4\n2,2\n4,1\n"u8.ToArray(), [.. args, "--counts", "games"]).Succeeded();

        Assert.Equal(RunWithInput("1\n0\n4\n1\n2\n0\n1\n0\n2\n1\n"u8.ToArray(), args).Output, counted.Output);
        Assert.Contains("poisson(mean=1.2)", counted.Output);
    }

    [Fact]
    public void The_report_shows_the_candidates_and_keeps_a_file_s_text_as_text()
    {
        using var directory = new ScratchDirectory();
        byte[] input = [.. "<b>wait</b>\n"u8, .. Waits];

        RunWithInput(input, "fit", "--family", "gamma,normal,beta", "--report", directory["fit.html"]).Succeeded();

        string page = File.ReadAllText(directory["fit.html"]);
        Assert.Contains("&lt;b&gt;wait", page);
        Assert.DoesNotContain("<b>", page);
        Assert.All(
            ["Best fit: gamma", "<svg", "</i>normal(mean=", "some values are above 1"], part => Assert.Contains(part, page));
    }

    [Theory]
    [InlineData("3\n3\n3\n", "--family weibull", "no maximum")]
    [InlineData("3\n", "", "too few")]
    [InlineData("-1.5\n-2\n-4\n", "--family gamma,poisson", "No family could be fitted. gamma: some values are negative.")]
    [InlineData("1\n2\n3\n", "--family gama", "gamma")]
    [InlineData("1\n2\n1e308\n", "", "larger unit")]
    [InlineData("1\n2\n3\n", "--report -", "needs a file name")]
    public void Bad_input_gets_one_sentence(string input, string options, string cause) =>
        RunWithInput(Encoding.UTF8.GetBytes(input), ["fit", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .Refused(cause);
}

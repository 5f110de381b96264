using FastVariates.KnownAnswers;

namespace FastVariates.Tests.Core;

public class EditionTests
{
    private const string StreamVersion2 =
        "fastvariates-stream/2 seed=42 stream=7 lineage=4023cb5401cc71772af5196ec231d6dd position=1000000000000"
        + " edition=2 check=866d2e4b";

    private const string SeriesVersion2 =
        "fastvariates-series/2 seed=42 stream=7 lineage=9c8bb952cead923df117cfba5c00434d position=1000 edition=2"
        + " process=0664c0d0 state=bfda5ae050c48c35,3ffa94dc73094bc9 check=428b0600";

    [Fact]
    public void The_edition_is_1_unless_set_and_reaches_children()
    {
        Assert.Equal(1, new RandomStream(1).Child(2).Edition);
        var stream = new RandomStream(1, 2) { Position = 3, Edition = 2 };
        Assert.Equal((1UL, 2UL, 3, 2), (stream.Seed, stream.StreamId, stream.Position, stream.Child(4).Child(5).Edition));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void An_unknown_edition_is_refused_by_its_number(int edition)
    {
        Exception refusal = Assert.Throws<ArgumentOutOfRangeException>(() => new RandomStream(1) { Edition = edition });
        Assert.Contains($"The edition must be from 1 to 2, but is {edition}.", refusal.Message);
        string checkpoint = StreamVersion2.Replace("edition=2", $"edition={edition}", StringComparison.Ordinal);
        Assert.Contains($"of edition {edition},", Assert.Throws<FormatException>(() => RandomStream.Restore(checkpoint)).Message);
    }

    [Fact]
    public void Choices_in_edition_2_are_the_items_at_its_indexes()
    {
        int[] items = [.. Enumerable.Range(0, 20)], chosen = new int[3000], indexes = new int[3000];
        var weights = new CategoricalDistribution(items.Select(item => item + 1.0));
        RandomStream choosing = new(1) { Edition = 2 }, filling = new(1) { Edition = 2 };
        choosing.Choose<int>(chosen, items);
        filling.Fill(indexes, new IntegersDistribution(0, items.Length));
        Assert.Equal(indexes, chosen);
        choosing.Choose<int>(chosen, items, weights);
        filling.Fill(indexes, weights);
        Assert.Equal(indexes, chosen);
    }

    [Fact]
    public void A_series_writes_and_opens_version_2()
    {
        var process = new AutoregressiveProcess(0.5, 1, 2);
        RandomSeries series = new RandomStream(42, 7) { Position = 3, Edition = 2 }.StartSeries(process, paths: 2);
        series.Seek(1000);
        Assert.Equal(SeriesVersion2, series.Checkpoint());
        Assert.Equal(SeriesVersion2, RandomSeries.Restore(SeriesVersion2, process).Checkpoint());
    }

    [Fact]
    public void Any_cut_or_changed_character_of_a_version_2_checkpoint_is_refused()
    {
        for (int i = 0; i < StreamVersion2.Length; i++)
        {
            string changed = StreamVersion2.Remove(i, 1).Insert(i, StreamVersion2[i] == '1' ? "2" : "1");
            Assert.Throws<FormatException>(() => RandomStream.Restore(StreamVersion2[..i]));
            Assert.Throws<FormatException>(() => RandomStream.Restore(changed));
        }
    }

    [Fact]
    public void Mixtures_vectors_and_processes_have_the_same_values_in_both_editions() => Assert.DoesNotContain(
        AnswerFiles.ChangedInEdition2().Where(row => row.Subject[0] != '@'),
        row => Distribution.Parse(row.Subject)
            is MixtureDistribution or DiscreteMixtureDistribution or not UnivariateDistribution);
}

using System.Numerics;
using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// One scenario of a simulation made by <see cref="MonteCarlo.SimulateEach"/>. The model takes its draws from it and sets
/// its outputs. It is valid until the model returns.
/// </summary>
public sealed class Scenario
{
    // A draw is made for the coming scenarios too. Later draws look less far ahead, which bounds the memory.
    private const int AheadNumbers = 1 << 18, FewestAhead = 16;

    private readonly Workbench _bench;
    private readonly double[] _outputs;
    private Ahead[] _ahead = [];
    private int _row, _draws, _drawsKept;

    // A vector may take several coordinates of a point. This is how many the scenario has taken beyond one for each draw.
    private int _extraCoordinates;

    internal Scenario(Workbench bench) => (_bench, _outputs) = (bench, new double[bench.Outputs.Columns]);

    /// <summary>The scenario's index, which is its position in the run's stream.</summary>
    public long Index => _bench.Source.IndexOf(_bench.First + _row);

    /// <summary>
    /// The scenario's own stream, which is the fastest way to draw a number of values that varies between scenarios.
    /// </summary>
    public ScenarioStream Stream => new(_bench.Streams, _row);

    /// <summary>The value of an output, which starts as NaN.</summary>
    /// <param name="name">The output's name.</param>
    /// <exception cref="ArgumentException">There is no such output.</exception>
    public double this[string name]
    {
        get => _outputs[_bench.Outputs.IndexOf(name)];
        set => _outputs[_bench.Outputs.IndexOf(name)] = value;
    }

    /// <summary>The value of an output, which starts as NaN.</summary>
    /// <param name="index">The output's place in the list, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such output.</exception>
    public double this[int index]
    {
        get => _outputs[_bench.Outputs.Checked(index)];
        set => _outputs[_bench.Outputs.Checked(index)] = value;
    }

    /// <summary>Makes the scenario's next draw. It is fast if every scenario passes the same object at this point.</summary>
    /// <param name="distribution">What to draw. A whole number comes as a <see cref="double"/>.</param>
    /// <exception cref="InvalidOperationException">The scenario would pass 2^20 draws.</exception>
    /// <exception cref="ArgumentException">The run is quasi-random, and the distribution cannot be inverted.</exception>
    [MethodImpl(AggressiveInlining)]
    public double Draw(UnivariateDistribution distribution)
    {
        int number = _draws++;
        if ((uint)number < (uint)_ahead.Length)
        {
            ref Ahead ahead = ref _ahead[number];
            if (_row < ahead.End && ReferenceEquals(ahead.Distribution, distribution) && ahead.Extra == _extraCoordinates)
            {
                return ahead.Values[_row - ahead.Start];
            }
        }

        return DrawAfterMiss(distribution, number);
    }

    /// <summary>Makes the scenario's next draw, a vector, in a buffer that the model may overwrite.</summary>
    /// <param name="distribution">What to draw.</param>
    /// <exception cref="InvalidOperationException">The scenario would pass 2^20 draws, or hold over 65,536 numbers.</exception>
    /// <exception cref="ArgumentException">The run is quasi-random, and the distribution cannot be inverted.</exception>
    public Span<double> Draw(VectorDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Span<double> row = _bench.Take(distribution.Dimension, 1);
        var draw = new DrawNumber(Workbench.Numbered(_draws), _draws++ + _extraCoordinates);
        _extraCoordinates += _bench.Source.CoordinatesOf(distribution) - 1;
        _bench.Source.Draw(distribution, draw, _bench.First + _row, row);
        return row;
    }

    /// <summary>Gives an output's value its weight.</summary>
    /// <param name="name">The name of an output that was declared with <see cref="SimulationOutput.HasWeights"/>.</param>
    /// <param name="weight">The likelihood ratio, from 0 to 1e150.</param>
    /// <exception cref="ArgumentException">There is no such output, or it has no weights.</exception>
    public void SetWeight(string name, double weight) => _outputs[_bench.Outputs.WeightColumn(name)] = weight;

    internal void Run(Action<Scenario> model, BlockValues values)
    {
        for (; _drawsKept > 0; _drawsKept--)
        {
            _ahead[_drawsKept - 1].End = 0;
        }

        double[] outputs = _outputs;
        outputs.AsSpan().Fill(double.NaN);
        for (int row = 0; row < values.Count; row++)
        {
            _bench.Stop.ThrowIfCancellationRequested();
            _bench.ReleaseBuffers();
            (_row, _draws, _extraCoordinates) = (row, 0, 0);
            model(this);
            for (int column = 0; column < outputs.Length; column++)
            {
                (values[column][row], outputs[column]) = (outputs[column], double.NaN);
            }
        }
    }

    [MethodImpl(NoInlining)]
    private double DrawAfterMiss(UnivariateDistribution distribution, int number)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        _bench.Stop.ThrowIfCancellationRequested();

        // This refuses a distribution that the run's points cannot draw.
        _bench.Source.CoordinatesOf(distribution);
        var draw = new DrawNumber(Workbench.Numbered(number), number + _extraCoordinates);
        if (number >= _ahead.Length)
        {
            Array.Resize(ref _ahead, (int)BitOperations.RoundUpToPowerOf2((uint)number + 1));
        }

        // Values that were drawn ahead for another distribution are kept for the scenarios that may ask for that one.
        ref Ahead ahead = ref _ahead[number];
        if (_row < ahead.End || !distribution.CanDrawAhead)
        {
            double value = 0;
            _bench.Source.Draw(distribution, draw, _bench.First + _row, new Span<double>(ref value));
            return value;
        }

        int count = Math.Min(Math.Max(AheadNumbers / (number + 1), FewestAhead), _bench.Count - _row);
        double[] values = ahead.Values?.Length >= count ? ahead.Values : new double[count];
        _bench.Source.Draw(distribution, draw, _bench.First + _row, values.AsSpan(0, count));
        ahead = new Ahead
        {
            Distribution = distribution,
            Values = values,
            Start = _row,
            End = _row + count,
            Extra = _extraCoordinates,
        };
        _drawsKept = Math.Max(_drawsKept, number + 1);
        return values[0];
    }

    /// <summary>One draw of the scenarios from <see cref="Start"/> to just before <see cref="End"/>.</summary>
    private struct Ahead
    {
        public UnivariateDistribution Distribution;
        public double[] Values;
        public int Start, End, Extra;
    }
}

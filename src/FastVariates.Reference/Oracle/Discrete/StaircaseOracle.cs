namespace FastVariates.Reference.Oracle;

/// <summary>Counts from 1 with mass in proportion to k^−exponent e^(−rate k), by rejection from a staircase.</summary>
internal sealed class StaircaseOracle : DiscreteOracle
{
    private readonly List<(long Start, long Width, double Weight)> _steps = [];
    private readonly CategoricalOracle _choice;
    private readonly double _exponent, _rate;
    private readonly long _maximum;

    public StaircaseOracle(double exponent, double rate, long? maximum)
    {
        (_exponent, _rate, _maximum) = (exponent, rate, maximum ?? long.MaxValue);
        Int128 start = 1;
        for (long width = 1; start <= _maximum; start += width, width *= start == (Int128)32 * width ? 2 : 1)
        {
            double weight = width * Math.Pow((double)start, -exponent) * Math.Exp(-rate * (double)(start - 1));
            if (weight < 3e-30)
            {
                break;
            }

            _steps.Add(((long)start, width, weight));
        }

        if (start > long.MaxValue && maximum is null)
        {
            _steps.Add((long.MaxValue, 1, Math.Pow(2, 63 * (1 - exponent)) / (exponent - 1)));
        }

        _choice = new([.. _steps.Select(step => step.Weight)]);
    }

    public override long Draw(Site site)
    {
        for (int number = 0; number < Site.MostAttempts; number++)
        {
            Site attempt = site.Attempt(number);
            (long start, long width, _) = _steps[(int)_choice.ByAlias(attempt.Part(0))];
            if (width == 1)
            {
                return start;
            }

            long offset = (long)(attempt.Part(1).Word() % (ulong)width), count = start + offset;
            double fall = (_exponent * Math.Log((double)count / start)) + (_rate * offset);
            if (count <= _maximum && StandardOracle.Exponential(attempt.Part(2)) >= fall)
            {
                return count;
            }
        }

        return 1;
    }
}

namespace FastVariates.Statistics;

/// <summary>Kahan's summation.</summary>
internal struct CompensatedTotal
{
    private double lost;

    public double Value { get; private set; }

    public void Add(double term)
    {
        double corrected = term - lost, sum = Value + corrected;
        lost = sum - Value - corrected;
        Value = sum;
    }
}

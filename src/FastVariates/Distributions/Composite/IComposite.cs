namespace FastVariates;

/// <summary>A distribution made of others.</summary>
internal interface IComposite
{
    /// <summary>How many levels of composition it has, its own included.</summary>
    int Depth { get; }

    /// <summary>
    /// How many simple distributions one value may be drawn from. Sums that share a part double it at each level.
    /// </summary>
    double Terms => 1;
}

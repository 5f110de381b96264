namespace FastVariates.Kernels;

/// <summary>Draws one value for each position, from that position's own parameters.</summary>
internal delegate void PoolKernel(in Draws draws, Parameters p, Span<double> destination);

/// <summary>
/// A distribution as a kernel and the parameters to hand it. A mixture draws the components that share a kernel together.
/// </summary>
internal sealed record PooledForm(PoolKernel Kernel, params double[] ParameterRow);

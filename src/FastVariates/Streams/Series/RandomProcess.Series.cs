namespace FastVariates;

public abstract partial class RandomProcess
{
    /// <summary>
    /// The checksum of the canonical text, which ties a checkpoint to this process. It is cached, since a large chain's text
    /// is long.
    /// </summary>
    internal uint Checksum => field != 0 ? field : field = CheckpointText.Checksum(ToString());
}

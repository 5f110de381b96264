using System.Reflection;
using FastVariates.Statistics;

namespace FastVariates.Tests;

public class PublicSurfaceTests
{
    // A new abstract member would break any subclass or implementation outside the library.
    [Theory]
    [InlineData(typeof(RandomStream))]
    [InlineData(typeof(Law))]
    public void No_public_type_can_be_extended_from_outside(Type ofAssembly) =>
        Assert.All(ofAssembly.Assembly.ExportedTypes.Where(type => !type.IsSealed), type =>
        {
            Assert.True(type.IsClass && type.IsAbstract, $"{type} is neither sealed nor an abstract class.");
            Assert.All(
                type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
                constructor => Assert.True(constructor.IsFamilyAndAssembly, $"{type} can be derived from."));
        });
}

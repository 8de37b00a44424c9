using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>What the generated parts of entities and of actions call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Entities
{
    /// <summary>Describes a column.</summary>
    public static Column<T, TValue> Column<T, TValue>(string member, string name, ColumnTraits traits)
        where T : class => new(member, name, traits);

    /// <summary>Loads the entity that an action takes.</summary>
    public static Task<T?> FindAsync<T>(Database database, object key, CancellationToken cancellationToken)
        where T : class => new Repository<T>(database).FindAsync(key, cancellationToken);

    /// <summary>Lets a new entity save itself.</summary>
    [return: NotNullIfNotNull(nameof(entity))]
    public static T? Attach<T>(Database database, T? entity)
        where T : class
    {
        if (entity is not null)
        {
            ref var state = ref EntityMap<T>.Current.StateOf(entity);
            state = new(database, state.IsStored);
        }

        return entity;
    }

    /// <summary>The repository that an entity saves and removes itself through.</summary>
    public static Repository<T> RepositoryOf<T>(T entity)
        where T : class => new(EntityMap<T>.Current.StateOf(entity).Database ?? throw new InvalidOperationException(
            $"This {typeof(T).Name} was made with 'new', so it knows no database. Save it through a Repository<{typeof(T).Name}>."));
}

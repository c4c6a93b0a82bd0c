//! Proof that two type parameters are one type, so that a value passes from one to the other with no
//! copy. The tests fold away when the code is compiled for a type.

use std::any::{Any, TypeId};

pub(crate) fn is_type<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

pub(crate) fn cast_ref<B: 'static>(value: &impl Any) -> Option<&B> {
    (value as &dyn Any).downcast_ref()
}

pub(crate) fn cast<B: 'static>(value: impl Any) -> Option<B> {
    (&mut Some(value) as &mut dyn Any).downcast_mut::<Option<B>>()?.take()
}
